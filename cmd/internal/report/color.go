package report

import (
	"errors"
	"io"
	"os"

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
	switch ColorMode(name) {
	case ColorAuto, ColorAlways, ColorNever:
		*m = ColorMode(name)
		return nil
	}
	return errors.New("the choices are auto, always and never")
}

// String returns the mode's name.
func (m *ColorMode) String() string { return string(*m) }

// Type names the flag's value in help.
func (*ColorMode) Type() string { return "when" }

// Enabled reports whether to colour what goes to w. Auto follows no-color.org.
func (m ColorMode) Enabled(w io.Writer) bool {
	return m == ColorAlways ||
		m != ColorNever && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && IsTerminal(w)
}

// IsTerminal reports whether w is a terminal.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}
