// Command bench measures jmm beside its peers, and prints the ratios.
//
//	go run ./tests/bench [-rounds N] [SUITE...]
//
// It needs cc, flex, re2c, JavaCC, GNU time and a JDK with its sources.
package main

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"runtime"
	"slices"

	"jmm/tests/internal/harness"
)

// suites holds every suite by name. Each file adds its own in init.
var suites = map[string]func(*session) error{}

func main() {
	rounds := flag.Int("rounds", 5, "how many times each contestant runs")
	flag.Parse()
	if err := run(flag.Args(), max(1, *rounds)); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(names []string, rounds int) error {
	all := slices.Sorted(maps.Keys(suites))
	if len(names) == 0 {
		names = all
	}
	for _, name := range names {
		if suites[name] == nil {
			return fmt.Errorf("no suite %q: the suites are %v", name, all)
		}
	}
	root, err := harness.Root()
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "jmm-bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(dir) }()

	fmt.Printf("%s on %s/%s, %d cores; the best of %d interleaved rounds\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), rounds)
	s := &session{root: root, dir: dir, rounds: rounds}
	for _, name := range names {
		if err := suites[name](s); err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}
