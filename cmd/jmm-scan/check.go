package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/pflag"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/golden"
)

// goldenFlags are the flags of --check and --update.
type goldenFlags struct {
	check, update bool
	scanner       golden.Command
	timeout       time.Duration
	junit         string
}

func (g *goldenFlags) addFlags(set *pflag.FlagSet) {
	set.BoolVar(&g.check, "check", false, "compare each Name.java with its golden, Name.tokens")
	set.BoolVar(&g.update, "update", false, "create missing goldens, and rewrite those that differ")
	set.Var(&g.scanner, "scanner", "check this scanner instead; {} stands for the file")
	set.DurationVar(&g.timeout, "timeout", 10*time.Second, "stop a scanner that takes longer on one case")
	set.StringVar(&g.junit, "junit", "", "write the results of --check to this `file`, as JUnit XML")
}

// wanted reports whether the command line asks for work on goldens.
func (g *goldenFlags) wanted() bool { return g.check || g.update }

// validate refuses flags that do not go together.
func (g *goldenFlags) validate(set *pflag.FlagSet) error {
	for _, name := range []string{"scanner", "junit"} {
		if set.Changed(name) && !g.check {
			return fmt.Errorf("--%s goes with --check", name)
		}
	}
	switch {
	case g.check && g.update:
		return errors.New("give --check or --update, not both")
	case g.wanted() && set.Changed("trace"):
		return errors.New("--trace does not go with --check or --update; run it on one case's .java file")
	case g.wanted() && set.NArg() == 0:
		return errors.New("name the files or folders that hold the cases")
	case !g.wanted() && set.Changed("timeout"):
		return errors.New("--timeout goes with --check or --update")
	case g.timeout <= 0:
		return errors.New("--timeout must be more than 0s")
	}
	return nil
}

// runGoldens does --check or --update.
func (f *flags) runGoldens(streams batch.Streams) batch.Status {
	// A scanner that is being checked must not outlive an interrupted run.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	g := f.goldens
	run := golden.Run{
		Setup: f.setup(), Parse: f.parseFlagsFile, Scanner: g.scanner, Timeout: g.timeout, JUnit: g.junit, Streams: streams,
	}
	if g.update {
		return run.Update(ctx, f.set.Args())
	}
	return run.Check(ctx, f.set.Args())
}

func (f *flags) setup() golden.Setup {
	return golden.Setup{Language: language(f.dialect(), f.plain), Options: f.Options}
}

// allowedInFile are the flags that a flags file may hold. Goldens come from
// other people, so it can say how to scan, but never what to run or write.
var allowedInFile = []string{"lang", "with", "trivia", "values", "encoding", "format", "textbook", "no-warn", "plain"}

// parseFlagsFile returns the setup for a folder. The file alone gives the
// dialect. For other flags, it overrules the command line.
func (f *flags) parseFlagsFile(words []string) (golden.Setup, error) {
	file := newFlags()
	file.Options, file.plain = f.Options, f.plain
	file.NoWarn = slices.Clone(f.NoWarn)
	err := file.set.ParseAll(words, func(flag *pflag.Flag, value string) error {
		if !slices.Contains(allowedInFile, flag.Name) {
			return fmt.Errorf("--%s is not allowed in a flags file; it may hold --%s", flag.Name, strings.Join(allowedInFile, ", --"))
		}
		return file.set.Set(flag.Name, value)
	})
	if err == nil && file.set.NArg() > 0 {
		err = fmt.Errorf("%q is not a flag", file.set.Arg(0))
	}
	return file.setup(), err
}
