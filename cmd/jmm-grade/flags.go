package main

import (
	"errors"
	"fmt"
	"io"
	"runtime"
	"time"

	"github.com/spf13/pflag"

	"jmm/cmd/internal/program"
	"jmm/cmd/internal/suggest"
	"jmm/cmd/jmm-grade/internal/marks"
)

const synopsis = `Usage: jmm-grade GOLDENS SUBMISSION... --scanner CMD [--build CMD] [flags]

Grades each submission, which is a folder, and prints a table of marks. GOLDENS
is a folder of test cases: each Name.java has its right tokens in Name.tokens.
The build and the scanner run in a scratch copy of the submission, without a
shell. This is no sandbox: they run with your rights.

A case is worth 1. A file called points in a folder of cases gives that folder's
total instead. The word hidden in it keeps the folder's cases from the students.

Example:
  jmm-grade goldens class/* --build 'javac -d out src/*.java' --scanner 'java -cp out Main -t {}'

Exit status: 0 once all are graded, whatever the marks, and 2 if the job could
not be done.

Flags:
`

// flags is a parsed command line.
type flags struct {
	set                      *pflag.FlagSet
	grader                   marks.Grader
	csv, reports, gradescope string
	help, version            bool
}

func parseCommandLine(args []string) (*flags, error) {
	f := &flags{set: pflag.NewFlagSet("jmm-grade", pflag.ContinueOnError)}
	set, g := f.set, &f.grader
	g.Scanner.Timeout, g.BuildTimeout = program.Timeout(10*time.Second), program.Timeout(2*time.Minute)
	set.SortFlags = false
	set.SetOutput(io.Discard)
	set.Var(&g.Scanner.Command, "scanner",
		"print a file's tokens with this; {} stands for the file, {flags} for its flags")
	set.Func("build", "run this `command` first; give the flag again for more steps", func(line string) error {
		var step program.Command
		err := step.Set(line)
		g.Builds = append(g.Builds, step)
		return err
	})
	set.BoolVar(&g.Partial, "partial", false, "give a failed case the share of its lines whose tokens are right")
	set.Var(&g.Scanner.Aliases, "alias", "take one name of a kind for another, as in ID=IDENTIFIER")
	set.Var(&g.Scanner.Timeout, "timeout", "stop a scanner that takes longer on one case")
	set.Var(&g.BuildTimeout, "build-timeout", "stop a step of a build that takes longer")
	set.IntVar(&g.Jobs, "jobs", 0, "grade `n` submissions at once (default: one for each core)")
	set.StringVar(&f.csv, "csv", "", "write the table to this `file`, for a spreadsheet")
	set.StringVar(&f.reports, "reports", "", "write each student's feedback into this `folder`")
	set.StringVar(&f.gradescope, "gradescope", "", "write one submission's results.json to this `file`")
	set.BoolVar(&f.version, "version", false, "print the version")
	set.BoolVarP(&f.help, "help", "h", false, "print this help")
	if err := suggest.Parse(set, args); err != nil || f.help || f.version {
		return f, err
	}
	if g.Jobs == 0 {
		g.Jobs = runtime.GOMAXPROCS(0)
	}
	return f, f.validate()
}

func (f *flags) validate() error {
	for _, name := range []string{"csv", "reports", "gradescope"} {
		// After "--csv --partial", the name would be --partial.
		if path := f.set.Lookup(name).Value.String(); f.set.Changed(name) && (path == "" || path[0] == '-') {
			return fmt.Errorf("--%s needs a name, which must not start with -", name)
		}
	}
	switch {
	case f.set.NArg() < 2:
		return errors.New("name the folder of goldens, and then a folder for each submission")
	case f.grader.Scanner.Command == nil:
		return errors.New("say how to run a submission's scanner, as in --scanner 'java -cp out Main -t {}'")
	case f.grader.Jobs < 0:
		return errors.New("--jobs must be 0 or more")
	}
	for _, step := range f.grader.Builds {
		if err := runnable(step); err != nil {
			return fmt.Errorf("--build: %w", err)
		}
	}
	if err := runnable(f.grader.Scanner.Command); err != nil {
		return fmt.Errorf("--scanner: %w", err)
	}
	return nil
}

// runnable finds the mistakes in a command that would give the whole class 0.
func runnable(command program.Command) error {
	if err := command.NeedsShell(); err != nil {
		return err
	}
	if _, err := program.Find(command[0].Text, ""); errors.Is(err, program.ErrNotOnPath) {
		return err
	}
	return nil
}
