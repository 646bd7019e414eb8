package main

import (
	"bytes"
	"fmt"
	"go/format"
	"go/parser"
	"go/token"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/tools/go/ast/astutil"
)

// exercise is the book's number for one, such as "2.10".
type exercise string

// buildsOn gives, for each exercise, the one whose answer its own calls.
var buildsOn = map[exercise]exercise{"2.10": "", "2.11": "", "2.12": "", "2.13": "", "2.14": "2.13", "2.15": "2.14"}

func withPrerequisites(names []string) (map[exercise]bool, error) {
	solved := map[exercise]bool{}
	for _, name := range names {
		if _, ok := buildsOn[exercise(name)]; !ok {
			return nil, fmt.Errorf("--solved: there is no exercise %q; they run from 2.10 to 2.15", name)
		}
		for e := exercise(name); e != ""; e = buildsOn[e] {
			solved[e] = true
		}
	}
	return solved, nil
}

// The comments around an answer. Answers may nest.
var (
	opening = regexp.MustCompile(`^\s*// Exercise (\d+\.\d+): (.*?)\s*$`)
	closing = regexp.MustCompile(`^\s*// End of exercise (\d+\.\d+)\.\s*$`)
)

// stripAnswers puts a note in place of each answer that is not solved.
func stripAnswers(name, src string, solved map[exercise]bool) ([]byte, error) {
	var kept strings.Builder
	var open []exercise
	number := 0
	for line := range strings.Lines(src) {
		number++
		hidden := slices.ContainsFunc(open, func(e exercise) bool { return !solved[e] })
		if m := opening.FindStringSubmatch(line); m != nil {
			if open = append(open, exercise(m[1])); !solved[exercise(m[1])] {
				line = fmt.Sprintf("// TODO(exercise %s): %s\n", m[1], m[2])
			}
		} else if m := closing.FindStringSubmatch(line); m != nil {
			if len(open) == 0 || open[len(open)-1] != exercise(m[1]) {
				return nil, fmt.Errorf("%s:%d: exercise %s ends here, but is not the last to have begun", name, number, m[1])
			}
			open = open[:len(open)-1]
		}
		if !hidden {
			kept.WriteString(line)
		}
	}
	if len(open) > 0 {
		return nil, fmt.Errorf("%s: exercise %s begins, but never ends", name, open[0])
	}
	if kept.String() == src {
		return []byte(src), nil
	}
	return tidy(name, kept.String())
}

// tidy formats src, and drops the imports that only the answers used.
func tidy(name, src string) ([]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, name, src, parser.ParseComments)
	if err != nil {
		return nil, fmt.Errorf("without its answers: %w", err)
	}
	for _, spec := range slices.Clone(file.Imports) {
		if path := strings.Trim(spec.Path.Value, `"`); !astutil.UsesImport(file, path) {
			astutil.DeleteImport(positions, file, path)
		}
	}
	var out bytes.Buffer
	if err := format.Node(&out, positions, file); err != nil {
		return nil, err
	}
	return format.Source(out.Bytes())
}
