package batch

import (
	"errors"
	"fmt"
	"io"
	"os"
	"syscall"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/parallel"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/cmd/internal/visible"
	"jmm/diag"
)

// Run scans the files and folders in args, or else a piped standard input.
func Run(lang Language, opts Options, args []string, streams Streams) Status {
	style := report.Style{JSON: opts.Format == dump.JSON, Color: opts.Color.Enabled(streams.Err)}
	if len(args) == 0 {
		if in, ok := streams.In.(*os.File); ok && report.IsTerminal(in) {
			say(streams.Err, style.Failure("", errors.New("no input: name a file or folder, or - to type at the terminal; --help says more")))
			return Unable
		}
		args = []string{source.Stdin}
	}
	files := source.Find(args, lang.Suffix)
	printing := lang.Printing(opts)
	printing.Paths, printing.Escape = len(files) > 1, report.IsTerminal(streams.Out)

	output := &output{streams: streams}
	workers := make([]*worker, opts.Workers(len(files)))
	for i := range workers {
		workers[i] = &worker{
			lang: lang, opts: opts, style: style,
			reader:  source.Reader{Encoding: opts.Encoding, Stdin: streams.In},
			printer: dump.NewPrinter(printing),
		}
	}
	parallel.Run(len(files), len(workers), func(job *parallel.Job) parallel.Output {
		slot := &slot{q: output, job: job}
		if !output.failed.Load() {
			workers[job.Worker].scan(files[job.Index], slot)
		}
		return slot.rest()
	})

	status, unsupported, scanned, counts := OK, false, false, make(dump.Counts, len(lang.Kinds))
	for _, w := range workers {
		status, unsupported, scanned = max(status, w.status), unsupported || w.unsupported, scanned || w.scanned
		counts.Add(w.printer.Counts())
	}
	err := output.err
	if opts.Format == dump.Count && scanned {
		err = counts.Print(streams.Out, lang.Kinds)
	}
	if err != nil {
		return WriteFailed(err, style, streams.Err)
	}
	if unsupported && lang.UnsupportedNote != "" {
		say(streams.Err, style.Note("", lang.UnsupportedNote))
	}
	return status
}

// Printing returns how the flags ask for one file's tokens to be printed.
func (l Language) Printing(opts Options) dump.Options {
	printing := dump.Options{Format: opts.Format, Kinds: l.Kinds}
	if opts.Values {
		printing.Values = l.Value
	}
	return printing
}

// WriteFailed reports that output was lost, unless its reader just had enough.
func WriteFailed(err error, style report.Style, stderr io.Writer) Status {
	const windowsBrokenPipe, windowsPipeClosing = syscall.Errno(109), syscall.Errno(232)
	if !errors.Is(err, syscall.EPIPE) && !errors.Is(err, windowsBrokenPipe) && !errors.Is(err, windowsPipeClosing) {
		say(stderr, style.Failure("", fmt.Errorf("cannot write the output: %w", source.Cause(err))))
	}
	return Unable
}

// say writes to standard error. If that fails, there is nowhere to tell of it.
func say(stderr io.Writer, text string) { _, _ = io.WriteString(stderr, text) }

// worker scans one file at a time.
type worker struct {
	lang    Language
	opts    Options
	style   report.Style
	reader  source.Reader
	printer *dump.Printer

	status      Status
	scanned     bool // a file could be read
	unsupported bool // an error had the code diag.Unsupported
}

func (w *worker) scan(file source.File, out *slot) {
	name := file.Name()
	text, err := w.reader.Read(file)
	if err != nil {
		out.say(w.style.Failure(name, err))
		w.status = Unable
		return
	}
	w.scanned = true
	if text.Marked && w.lang.KeepsMark {
		text.UTF8 = "\uFEFF" + text.UTF8
	}

	var found [diag.Warning + 1]int
	in := Input{Path: name, Trivia: w.opts.Trivia, Report: func(d diag.Diagnostic) {
		if w.opts.NoWarn.Hides(d) {
			return
		}
		w.unsupported = w.unsupported || d.Code == diag.Unsupported
		if found[d.Severity]++; w.opts.MaxErrors == 0 || found[d.Severity] <= w.opts.MaxErrors {
			out.say(w.style.Diagnostic(name, text.UTF8, d))
		}
	}}
	var tokens io.Writer = out
	if w.opts.Trace {
		// The trace takes the tokens' place, unless a format asks for them.
		if in.Trace = out.q.streams.Err; !w.opts.formatGiven {
			in.Trace, tokens = out, io.Discard
		}
		if w.printer.Paths {
			in.TracePrefix = visible.String(name) + ":"
		}
	}
	_ = w.printer.Print(tokens, name, text.UTF8, w.lang.Open(text, in)) // the output keeps the error

	for severity, n := range found {
		if rest := n - w.opts.MaxErrors; w.opts.MaxErrors > 0 && rest > 0 {
			out.say(w.style.Note(name, report.Plural(rest, "more "+diag.Severity(severity).String())+" not shown; --max-errors 0 shows all"))
		}
	}
	if found[diag.Error] > 0 {
		w.status = max(w.status, No)
	}
}
