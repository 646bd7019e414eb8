//go:build !windows

package report

import "os"

// turnOnColor has nothing to do: only the console of Windows has to be asked.
func turnOnColor(*os.File) bool { return true }
