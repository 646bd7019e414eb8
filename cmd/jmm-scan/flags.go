package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/golden"
	"jmm/token"
)

const synopsis = `Usage: jmm-scan [flags] [FILE | DIR | -]...
       jmm-scan --check [flags] PATH...
       jmm-scan --update [flags] PATH...

Prints the tokens of j-- or Java source. A folder means every .java file below
it. With no argument, it reads a piped standard input.

Exit status: 0 for success, 1 for lexical errors or a failed check, 2 if the job
could not be done.

Flags:
`

// flags is a parsed command line.
type flags struct {
	batch.Options
	set        *pflag.FlagSet
	lang, with token.Dialect

	check, update bool
	scanner       golden.Command
	timeout       time.Duration
	junit         string

	help, version bool
}

func newFlags() *flags {
	f := &flags{set: pflag.NewFlagSet("jmm-scan", pflag.ContinueOnError)}
	set := f.set
	set.SortFlags = false
	set.SetOutput(io.Discard)
	set.Func("lang", "the `language`: j-- (default) or java", f.setLang)
	set.Func("with", "add `features` to j--: comments, operators, keywords, doubles, literals, radix, unicode", f.addFeatures)
	set.BoolVar(&f.Values, "values", false, "also print each literal's value, in the text and json formats")
	f.AddFlags(set)
	set.BoolVar(&f.check, "check", false, "compare each Name.java with its golden, Name.tokens")
	set.BoolVar(&f.update, "update", false, "create missing goldens, and rewrite those that differ")
	set.Var(&f.scanner, "scanner", "check this scanner instead; {} stands for the file")
	set.DurationVar(&f.timeout, "timeout", 10*time.Second, "stop a scanner that takes longer on one case")
	set.StringVar(&f.junit, "junit", "", "write the results of --check to this `file`, as JUnit XML")
	set.BoolVar(&f.version, "version", false, "print the version")
	set.BoolVarP(&f.help, "help", "h", false, "print this help")
	return f
}

func (f *flags) setLang(name string) (err error) {
	if name != "j--" && name != "java" {
		return errors.New("the languages are j-- and java")
	}
	f.lang, err = token.ParseDialect(name)
	return err
}

func (f *flags) addFeatures(list string) error {
	if list == "" {
		return nil // so that a script can pass a list of none
	}
	features, err := token.ParseDialect(list)
	f.with |= features
	return err
}

func (f *flags) dialect() token.Dialect { return f.lang | f.with }
func (f *flags) usage() string          { return synopsis + f.set.FlagUsagesWrapped(100) }

func (f *flags) setup() golden.Setup {
	return golden.Setup{Language: language(f.dialect()), Options: f.Options}
}

func parseCommandLine(args []string) (*flags, error) {
	f := newFlags()
	if err := f.set.Parse(args); err != nil || f.help || f.version {
		return f, err
	}
	for _, name := range []string{"scanner", "junit"} {
		if f.set.Changed(name) && !f.check {
			return nil, fmt.Errorf("--%s goes with --check", name)
		}
	}
	switch goldenRun := f.check || f.update; {
	case f.check && f.update:
		return nil, errors.New("give --check or --update, not both")
	case goldenRun && f.set.NArg() == 0:
		return nil, errors.New("name the files or folders that hold the cases")
	case !goldenRun && f.set.Changed("timeout"):
		return nil, errors.New("--timeout goes with --check or --update")
	case f.timeout <= 0:
		return nil, errors.New("--timeout must be more than 0s")
	}
	return f, nil
}

// allowedInFile are the flags that a flags file may hold. Goldens come from
// other people, so it can say how to scan, but never what to run or write.
var allowedInFile = []string{"lang", "with", "trivia", "values", "encoding", "format", "textbook", "no-warn"}

// parseFlagsFile returns the setup for a folder. The file alone gives the
// dialect. For other flags, it overrules the command line.
func (f *flags) parseFlagsFile(words []string) (golden.Setup, error) {
	file := newFlags()
	file.Options = f.Options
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
