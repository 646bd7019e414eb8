package report

import (
	"errors"
	"io"
	"os"
	"strings"

	"golang.org/x/term"
)

// ColorMode is the value of a --color flag.
type ColorMode string

// The colour modes.
const (
	ColorAuto   ColorMode = "auto"
	ColorAlways ColorMode = "always"
	ColorNever  ColorMode = "never"
)

// Set parses a mode.
func (m *ColorMode) Set(name string) error {
	switch mode := ColorMode(strings.ToLower(name)); mode {
	case ColorAuto, ColorAlways, ColorNever:
		*m = mode
		return nil
	}
	return errors.New("the choices are auto, always and never")
}

// String returns the mode's name.
func (m *ColorMode) String() string { return string(*m) }

// Type names the flag's value in help.
func (*ColorMode) Type() string { return "when" }

// Enabled reports whether to colour what goes to w.
func (m ColorMode) Enabled(w io.Writer) bool {
	return m.enabled(func() bool {
		file, ok := w.(*os.File)
		return ok && IsTerminal(file) && turnOnColor(file)
	})
}

// enabled is Enabled, given a function that prepares the terminal and reports
// whether it can show colours. Auto follows the rule of no-color.org.
func (m ColorMode) enabled(prepare func() bool) bool {
	if m == ColorAlways {
		prepare()
		return true
	}
	return m != ColorNever && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && prepare()
}

// IsTerminal reports whether w is a terminal.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
