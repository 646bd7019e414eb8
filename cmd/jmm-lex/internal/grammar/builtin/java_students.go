//go:build students

package builtin

// java is left out of the build for students, since it answers exercises 2.16 to 2.21.
const java = ""
