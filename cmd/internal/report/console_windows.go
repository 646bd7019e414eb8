package report

import (
	"os"

	"golang.org/x/sys/windows"
)

// turnOnColor asks the console to act on colour codes, which it would otherwise
// print as text. It reports false for a console from before Windows 10.
func turnOnColor(terminal *os.File) bool {
	console := windows.Handle(terminal.Fd())
	var mode uint32
	const wanted = windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING
	return windows.GetConsoleMode(console, &mode) == nil && windows.SetConsoleMode(console, mode|wanted) == nil
}
