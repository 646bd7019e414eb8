package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"jmm/tests/internal/harness"
)

func init() { suites["grammar"] = benchGrammar }

func benchGrammar(s *session) error {
	command, err := s.command("jmm-lex")
	if err != nil {
		return err
	}
	base, err := s.javaBase()
	if err != nil {
		return err
	}
	jdk, err := harness.FindJDK()
	if err != nil {
		return err
	}
	classes, err := s.once("javacc", func(dir string) error { return s.buildJavaCC(dir, command, jdk) })
	if err != nil {
		return err
	}
	ours, err := withTotal("jmm-lex scan java, whole process", command, "scan", "java", "--format", "count", base)
	if err != nil {
		return err
	}
	// Without the flag, the JVM interprets JavaCC's largest method, eight times slower.
	java := []string{"-XX:-DontCompileHugeMethods", "-cp", classes, "CountTokens", base}
	if err := s.race("java.base as one file, counting its tokens with the grammar java", ours,
		selfTimed("JavaCC, warm and in memory", "", jdk.Tool("java"), append(java, "5")...),
		process("JavaCC, whole process", jdk.Tool("java"), append(java, "1")...),
	); err != nil {
		return err
	}
	return benchBackingUp(s, command)
}

// buildJavaCC compiles JavaCC's own scanner for the built-in grammar java.
func (s *session) buildJavaCC(dir, command string, jdk harness.JDK) error {
	source, err := harness.Output(s.dir, command, "grammar", "java")
	if err != nil {
		return err
	}
	if err := os.WriteFile(dir+".jj", []byte(source), 0o666); err != nil {
		return err
	}
	if _, err := harness.Output(s.dir, "javacc", "-OUTPUT_DIRECTORY="+dir, dir+".jj"); err != nil {
		return err
	}
	driver := filepath.Join(s.root, "tests", "grammar", "testdata", "CountTokens.java")
	_, err = harness.Output(dir, jdk.Tool("javac"), "-nowarn", "-cp", ".", "-d", ".", driver)
	return err
}

// withTotal is process for a command that prints the count format, whose total
// the race then checks.
func withTotal(name, command string, args ...string) (contestant, error) {
	out, err := harness.Output("", command, args...)
	if err != nil {
		return contestant{}, err
	}
	total := 0
	_, err = fmt.Sscanf(out[strings.LastIndex(strings.TrimSpace(out), "\n")+1:], "%d total", &total)
	return contestant{name, func() (lap, error) {
		l, err := process(name, command, args...).run()
		l.tokens = total
		return l, err
	}}, err
}

// benchBackingUp times grammars on which a plain scanner is quadratic, or has
// no room for its DFA.
func benchBackingUp(s *session, command string) error {
	rows := []string{"rules, on a run of a\t0.4 MB\t4 MB\tratio"}
	for _, rules := range [][]string{{"a*b", "a"}, {"a*b", "a", "(a|b)*a(a|b){40}c"}} {
		spec := filepath.Join(s.dir, "spec.l")
		if err := os.WriteFile(spec, []byte("%%\n"+strings.Join(rules, " return A;\n")+" return A;\n"),
			0o666); err != nil {
			return err
		}
		var sizes []contestant
		for _, size := range []int{4e5, 4e6} {
			path := filepath.Join(s.dir, fmt.Sprint(size, ".txt"))
			if err := os.WriteFile(path, []byte(strings.Repeat("a", size)), 0o666); err != nil {
				return err
			}
			sizes = append(sizes, process(path, command, "scan", spec, "--format", "count", path))
		}
		best, err := (&session{rounds: 1}).measure(sizes...)
		if err != nil {
			return err
		}
		rows = append(rows, fmt.Sprintf("%s\t%s\t%s\t%.1f",
			strings.Join(rules, "  "), milliseconds(best[0].took), milliseconds(best[1].took),
			ratio(best[1].took, best[0].took)))
	}
	return printTable("jmm-lex scan where it must back up, one round: linear time is a ratio of 10", rows)
}
