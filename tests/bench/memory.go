package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

func init() { suites["memory"] = benchMemory }

func benchMemory(s *session) error {
	command, err := s.command("jmm-scan")
	if err != nil {
		return err
	}
	base, err := s.javaBase()
	if err != nil {
		return err
	}
	tree, err := s.jdkTree()
	if err != nil {
		return err
	}
	rows := []string{"\tpeak"}
	for _, input := range []struct{ name, path, jobs string }{
		{"java.base as one file", base, "1"},
		{"java.base as a tree, 2 jobs", filepath.Join(tree, "java.base"), "2"},
		{"the whole JDK tree, 2 jobs", tree, "2"},
		{"the whole JDK tree, 8 jobs", tree, "8"},
	} {
		kilobytes, err := s.peakMemory(command, "--lang=java", "--format=json",
			"--values", "--trivia", "--jobs", input.jobs, input.path)
		if err != nil {
			return err
		}
		rows = append(rows, fmt.Sprintf("%s\t%.0f MB", input.name, kilobytes*1024/1e6))
	}
	return printTable("jmm-scan's memory for JSON with values and trivia, to a reader that stalls for two seconds",
		rows)
}

// peakMemory asks GNU time, since a child of this large process would count our memory as its own.
func (s *session) peakMemory(command ...string) (kilobytes float64, err error) {
	report := filepath.Join(s.dir, "peak")
	cmd := exec.Command("time", append([]string{"-f", "%M", "-o", report}, command...)...)
	out, err := cmd.StdoutPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return 0, err
	}
	time.Sleep(2 * time.Second)
	_, _ = io.Copy(io.Discard, out) // Wait reports what went wrong
	if err := cmd.Wait(); err != nil {
		return 0, err
	}
	text, err := os.ReadFile(report)
	if err == nil {
		_, err = fmt.Sscan(strings.TrimSpace(string(text)), &kilobytes)
	}
	return kilobytes, err
}
