package main

import (
	"bufio"
	"slices"

	"github.com/spf13/cobra"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar"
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
	cmd.Flags().BoolVar(&opts.Trace, "trace", false, "show the states walked for each token, the backing up and the winning rule")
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
		return exitError(batch.Run(lang, opts, args[1:], streams))
	}
	return cmd
}

func exitError(status batch.Status) error {
	return [...]error{batch.OK: nil, batch.No: errNo, batch.Unable: errReported}[status]
}

// language presents a grammar to the code that the scanning commands share.
func language(m *engine.Machine) batch.Language {
	emitted := make([]bool, len(m.Grammar.Kinds))
	for _, r := range m.Grammar.Rules {
		emitted[r.Kind] = emitted[r.Kind] || r.Action == grammar.Emit
	}
	lang := batch.Language{
		Scan: func(in batch.Input) dump.Scanner {
			opts := engine.Options{Trivia: in.Trivia, Report: in.Report}
			if in.Trace == nil {
				return m.NewScanner(in.Text, opts)
			}
			out := bufio.NewWriter(in.Trace)
			opts.Trace = engine.NewTracer(out, m, in.TracePrefix, in.Text).Step
			return flushing{m.NewScanner(in.Text, opts), out}
		},
		IsTrivia: func(kind token.Kind) bool { return !emitted[kind] },
	}
	for _, kind := range m.Grammar.Kinds {
		lang.Kinds = append(lang.Kinds, dump.KindName{Name: kind.Name, Book: visible.String(kind.Image)})
	}
	return lang
}

// flushing ends a file's trace before its diagnostics are shown.
type flushing struct {
	*engine.Scanner
	out *bufio.Writer
}

func (f flushing) Next() token.Token {
	t := f.Scanner.Next()
	if t.Kind == token.EOF {
		_ = f.out.Flush() // the writer keeps its error
	}
	return t
}
