// Command jmm-scan prints the tokens of j-- or Java source files, and checks
// them against golden files.
package main

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/golden"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/version"
	"jmm/cmd/internal/visible"
)

func main() {
	os.Exit(int(run(os.Args[1:], batch.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr})))
}

func run(args []string, streams batch.Streams) batch.Status {
	f, err := parseCommandLine(args)
	switch {
	case err != nil:
		fmt.Fprintf(streams.Err, "jmm-scan: %s\nTry jmm-scan --help.\n", visible.String(err.Error()))
		return batch.Unable
	case f.help:
		return answer(f.usage(), streams)
	case f.version:
		return answer("jmm-scan "+version.String()+"\n", streams)
	case !f.check && !f.update:
		return batch.Run(language(f.dialect()), f.Options, f.set.Args(), streams)
	}

	// A scanner that is being checked must not outlive an interrupted run.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	goldens := golden.Run{Setup: f.setup(), Parse: f.parseFlagsFile, Scanner: f.scanner, Timeout: f.timeout, JUnit: f.junit, Streams: streams}
	if f.update {
		return goldens.Update(ctx, f.set.Args())
	}
	return goldens.Check(ctx, f.set.Args())
}

func answer(text string, streams batch.Streams) batch.Status {
	if _, err := fmt.Fprint(streams.Out, text); err != nil {
		return batch.WriteFailed(err, report.Style{}, streams.Err)
	}
	return batch.OK
}
