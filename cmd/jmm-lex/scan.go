package main

import (
	"bufio"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/source"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/lexer"
	"jmm/cmd/jmm-lex/internal/trace"
	"jmm/diag"
	"jmm/token"
)

// scanMaxStates is where scan gives up on the DFA, and follows the NFA. It is
// ten times what real languages need, and finding out takes a moment.
const scanMaxStates = 50_000

func scanCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "scan G [FILE | DIR | -]...",
		Short: "Scan files with a grammar, and print their tokens",
		Long: `Scan files with a grammar, and print their tokens as jmm-scan does. The longest
match wins, and on a tie the first rule. Code in the grammar is never run.` + grammarHelp,
		Example: "  jmm-lex scan j-- Factorial.java\n  jmm-lex scan mine.jj -t Factorial.java\n  jmm-lex scan calc.l --trace input.txt",
		GroupID: grammarGroup,
		Args:    grammarArgs(true),
	}
	var opts batch.Options
	opts.AddFlags(cmd.Flags())
	syntax := syntaxFlag(cmd)
	tracing := cmd.Flags().Bool("trace", false, "show the states walked for each token, the backing up and the winning rule")
	suffix := cmd.Flags().String("suffix", ".java", "in a folder, scan the files whose names end with this")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		streams := batch.Streams{In: cmd.InOrStdin(), Out: cmd.OutOrStdout(), Err: cmd.ErrOrStderr()}
		g := &loaded{stderr: streams.Err, style: report.Style{JSON: opts.Format == dump.JSON, Color: opts.Color.Enabled(streams.Err)}}
		if err := g.read(args[0], *syntax); err != nil {
			return g.fail(err)
		}
		m, err := g.compile(scanMaxStates)
		if err != nil {
			return err
		}
		g.warn(slices.DeleteFunc(slices.Clone(g.Grammar.Warnings), func(p grammar.Problem) bool {
			return opts.NoWarn.Hides(diag.Diagnostic{Severity: diag.Warning, Code: diag.Code(p.Code)})
		}))

		lang := language(m)
		lang.Suffix = *suffix
		if !*tracing {
			return exitError(batch.Run(lang, opts, args[1:], streams))
		}
		// The trace takes the tokens' place, unless a format asks for them.
		traceTo := streams.Err
		if !cmd.Flags().Changed("format") && !cmd.Flags().Changed("textbook") {
			traceTo, streams.Out = streams.Out, io.Discard
		}
		return exitError(runTraced(m, lang, opts, args[1:], streams, bufio.NewWriter(traceTo)))
	}
	return cmd
}

func exitError(status batch.Status) error {
	return [...]error{batch.OK: nil, batch.No: errNo, batch.Unable: errReported}[status]
}

// language presents a grammar to the code that the scanning commands share.
func language(m *lexer.Machine) batch.Language {
	emitted := make([]bool, len(m.Grammar.Kinds))
	for _, r := range m.Grammar.Rules {
		emitted[r.Kind] = emitted[r.Kind] || r.Action == grammar.Emit
	}
	lang := batch.Language{
		Scan: func(src string, trivia bool, report func(diag.Diagnostic)) dump.Scanner {
			return m.NewScanner(src, lexer.Options{Trivia: trivia, Report: report})
		},
		IsTrivia: func(kind token.Kind) bool { return !emitted[kind] },
	}
	for _, kind := range m.Grammar.Kinds {
		lang.Kinds = append(lang.Kinds, dump.KindName{Name: kind.Name, Book: visible.String(kind.Image)})
	}
	return lang
}

// runTraced scans one file at a time, so that each trace can name its file.
func runTraced(m *lexer.Machine, lang batch.Language, opts batch.Options, args []string, streams batch.Streams, out *bufio.Writer) batch.Status {
	prefix := ""
	lang.Scan = func(src string, trivia bool, report func(diag.Diagnostic)) dump.Scanner {
		tracer := trace.New(out, m, prefix, src)
		return flushing{m.NewScanner(src, lexer.Options{Trivia: trivia, Report: report, Trace: tracer.Step}), out}
	}
	status := batch.OK
	if files := source.Find(args, lang.Suffix); len(files) <= 1 {
		status = batch.Run(lang, opts, args, streams)
	} else {
		for _, file := range files {
			prefix = visible.String(file.Name()) + ":"
			status = max(status, batch.Run(lang, opts, []string{file.Path}, streams))
		}
	}
	if err := out.Flush(); err != nil {
		return batch.WriteFailed(err, report.Style{}, streams.Err)
	}
	return status
}

// flushing ends a file's trace before its diagnostics are shown.
type flushing struct {
	*lexer.Scanner
	out *bufio.Writer
}

func (f flushing) Next() token.Token {
	t := f.Scanner.Next()
	if t.Kind == token.EOF {
		_ = f.out.Flush() // the writer keeps its error
	}
	return t
}
