// Package version says which release a command was built from.
package version

import "runtime/debug"

// String returns the module's version as the go command recorded it, which
// names the commit when it was built in a checkout, and the Go release.
func String() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return "(unknown)"
	}
	return info.Main.Version + " " + info.GoVersion
}
