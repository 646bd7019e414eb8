//go:build !students

package builtin

import _ "embed"

//go:embed java.jj
var java string
