// Package batch scans many files in parallel, and prints their tokens and
// diagnostics in order. It is the whole of a scanning command but the scanner.
package batch

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/diag"
	"jmm/token"
)

// Status is a command's exit status.
type Status int

// The exit statuses, from best to worst.
const (
	OK     Status = iota
	No            // the answer is no: lexical errors, a failed check
	Unable        // the job could not be done
)

// Streams are a command's standard streams.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Language is a scanner and the names of its kinds.
type Language struct {
	Kinds  []dump.KindName // indexed by token.Kind; the first is EOF
	Suffix string          // of the files to scan in a folder

	// Scan starts on a text, and may be called from several goroutines. The
	// text's memory is reused once the scanner has returned EOF.
	Scan func(src string, trivia bool, report func(diag.Diagnostic)) dump.Scanner

	// Value serves --values. It may be nil.
	Value func(token.Token) (dump.Value, bool)

	// IsTrivia tells the kinds in which bytes that are not UTF-8 do no harm,
	// or are reported by the scanner. It may be nil.
	IsTrivia func(token.Kind) bool

	// UnsupportedNote is said once, if any error has the code diag.Unsupported.
	UnsupportedNote string
}

// Options are the flags that all scanning commands have.
type Options struct {
	Format    dump.Format
	Trivia    bool
	Values    bool
	Encoding  source.Encoding
	Color     report.ColorMode
	MaxErrors int
	NoWarn    Warnings
	Jobs      int
}

// AddFlags sets o to its defaults, and defines its flags but for --values,
// which needs a language that has values.
func (o *Options) AddFlags(flags *pflag.FlagSet) {
	*o = Options{Format: dump.Text, Color: report.ColorAuto, MaxErrors: 100}
	flags.Var(&o.Format, "format", "print tokens as text, json, j-- or count")
	flags.BoolFuncP("textbook", "t", "the same as --format j--: the textbook compiler's output", func(value string) error {
		on, err := strconv.ParseBool(value)
		if on {
			o.Format = dump.Book
		}
		return err
	})
	flags.BoolVar(&o.Trivia, "trivia", false, "also print comments, white space and illegal text")
	flags.Var(&o.Encoding, "encoding", "the encoding of files without a byte-order mark")
	flags.Var(&o.Color, "color", "colour diagnostics: auto, always or never")
	flags.Var((*natural)(&o.MaxErrors), "max-errors", "show at most this many errors for a file; 0 for all")
	flags.Var(&o.NoWarn, "no-warn", "hide all warnings, or those with these codes")
	flags.Lookup("no-warn").NoOptDefVal = allWarnings
	flags.Var((*natural)(&o.Jobs), "jobs", "work on this many files at once (default: one for each core)")
}

// Workers returns how many goroutines to use for a number of files.
func (o *Options) Workers(files int) int {
	const most = 256 // each holds an open file
	if o.Jobs == 0 {
		return min(files, runtime.GOMAXPROCS(0))
	}
	return min(files, o.Jobs, most)
}

// natural is the value of a flag that takes 0 or more.
type natural int

func (n *natural) Set(text string) error {
	value, err := strconv.Atoi(text)
	if err != nil || value < 0 {
		return errors.New("want a whole number, 0 or more")
	}
	*n = natural(value)
	return nil
}

func (n *natural) String() string { return strconv.Itoa(int(*n)) }
func (*natural) Type() string     { return "n" }

// Warnings is the value of --no-warn: the codes of the warnings to hide.
type Warnings []string

const allWarnings = "all"

// Set adds a list of codes.
func (w *Warnings) Set(list string) error {
	known := []string{allWarnings, string(diag.NestedComment), string(diag.OutOfRange), string(diag.BidiControl), string(diag.BadEncoding)}
	for code := range strings.SplitSeq(list, ",") {
		if !slices.Contains(known, code) {
			return fmt.Errorf("no warning has the code %q; the choices are %s", code, strings.Join(known, ", "))
		}
		*w = append(*w, code)
	}
	return nil
}

// String returns the list of codes.
func (w *Warnings) String() string { return strings.Join(*w, ",") }

// Type names the flag's value in help.
func (*Warnings) Type() string { return "codes" }

// Hides reports whether d is a warning that the user has turned off.
func (w Warnings) Hides(d diag.Diagnostic) bool {
	return d.Severity == diag.Warning && (slices.Contains(w, allWarnings) || slices.Contains(w, string(d.Code)))
}
