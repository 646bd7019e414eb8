// Command exercises shows which of the exercises pass.
//
//	go run ./tests/exercises         # a line for each exercise
//	go run ./tests/exercises 2.11    # one exercise, with a diff for each failure
package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"jmm/tests/internal/harness"
)

type exercise struct {
	number  string
	topic   string
	goldens string // a folder
	grammar bool   // it is done in the grammar, not in the scanner
}

// unchanged runs beside the exercises: an answer that forgets to ask for its
// feature passes its own goldens, but changes j--.
var unchanged = exercise{number: "j--", topic: "is as it was", goldens: filepath.Join("testdata", "jmm")}

// grammarFile is in the students' copy only.
const grammarFile = "j--.jj"

// inGrammar gives the exercise that repeats another in the grammar.
var inGrammar = map[string]string{
	"2.10": "2.16", "2.11": "2.17", "2.12": "2.18", "2.13": "2.19", "2.14": "2.20", "2.15": "2.21",
}

// exercises returns one for each folder of testdata/exercises, and then those in the grammar.
func exercises() []exercise {
	var byHand, repeated []exercise
	folders, _ := os.ReadDir(filepath.Join("testdata", "exercises"))
	_, noGrammar := os.Stat(grammarFile)
	for _, folder := range folders {
		if !folder.IsDir() {
			continue
		}
		goldens := filepath.Join("testdata", "exercises", folder.Name())
		byHand = append(byHand, exercise{folder.Name(), topicOf(goldens), goldens, false})
		if number, ok := inGrammar[folder.Name()]; ok && noGrammar == nil {
			repeated = append(repeated, exercise{number, topicOf(goldens) + ", in " + grammarFile, goldens, true})
		}
	}
	return append(byHand, repeated...)
}

// topicOf reads the title of a brief, such as "# Exercise 2.10: block comments".
func topicOf(folder string) string {
	brief, _ := os.ReadFile(filepath.Join(folder, "README.md"))
	title, _, _ := strings.Cut(string(brief), "\n")
	_, topic, _ := strings.Cut(title, ": ")
	return strings.TrimSpace(topic)
}

func main() {
	passed, err := run(os.Args[1:])
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	if !passed {
		os.Exit(1)
	}
}

func run(args []string) (passed bool, err error) {
	root, err := harness.Root()
	if err == nil {
		err = os.Chdir(root)
	}
	if err != nil {
		return false, err
	}
	all := exercises()
	chosen := slices.IndexFunc(all, func(e exercise) bool { return slices.Equal(args, []string{e.number}) })
	if len(args) > 0 && chosen < 0 {
		return false, errors.New("name one exercise, such as 2.11, or none to see them all")
	}

	bin, err := os.MkdirTemp("", "jmm-exercises")
	if err != nil {
		return false, err
	}
	defer func() { _ = os.RemoveAll(bin) }()
	if err := harness.Build(bin, "jmm-scan"); err != nil {
		return false, fmt.Errorf("the scanner does not compile: %w", err)
	}
	if chosen < 0 {
		return showAll(bin, append([]exercise{unchanged}, all...)), nil
	}
	cmd, err := all[chosen].command(bin)
	if err != nil {
		return false, err
	}
	if !all[chosen].grammar {
		cmd.Args = append(cmd.Args, unchanged.goldens)
	}
	cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
	return cmd.Run() == nil, nil
}

func showAll(bin string, all []exercise) (passed bool) {
	passed = true
	for _, e := range all {
		var summary string
		verdict := "skip"
		if cmd, err := e.command(bin); err != nil {
			summary = err.Error()
		} else {
			out, err := cmd.CombinedOutput()
			summary = strings.TrimSpace(string(out))
			lastLine := summary[strings.LastIndex(summary, "\n")+1:]
			verdict, summary = "pass", strings.TrimSuffix(lastLine, ", 0 skipped")
			if err != nil {
				verdict, passed = "FAIL", false
			}
		}
		fmt.Printf("%s %-5s %-26s %s\n", verdict, e.number, e.topic, summary)
	}
	return passed
}

// command returns the golden run for an exercise.
func (e exercise) command(bin string) (*exec.Cmd, error) {
	args := []string{"--check", "--timeout", "5s", e.goldens}
	if e.grammar {
		if _, err := exec.LookPath("jmm-lex"); err != nil {
			return nil, errors.New("needs jmm-lex on your PATH")
		}
		args = append(args, "--scanner", "jmm-lex scan "+grammarFile+" -t {}")
	}
	return exec.Command(harness.Exe(bin, "jmm-scan"), args...), nil
}
