package main

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// exercise is the book's number for one, such as "2.10".
type exercise string

// buildsOn gives, for some exercises, the one whose answer its own calls.
var buildsOn = map[exercise]exercise{"2.14": "2.13", "2.15": "2.14"}

// stripper takes the answers out of one file after another.
type stripper struct {
	solved map[exercise]bool // their answers stay
	seen   map[exercise]bool
}

func newStripper(solved []string) stripper {
	s := stripper{solved: map[exercise]bool{}, seen: map[exercise]bool{}}
	for _, name := range solved {
		for e, more := exercise(name), true; more; e, more = buildsOn[e] {
			s.solved[e] = true
		}
	}
	return s
}

// checkSolved returns an error if --solved named an exercise that no file has.
func (s stripper) checkSolved() error {
	for _, e := range slices.Sorted(maps.Keys(s.solved)) {
		if !s.seen[e] {
			return fmt.Errorf("--solved: there is no exercise %q; the code has answers to %s", e,
				strings.Trim(fmt.Sprint(slices.Sorted(maps.Keys(s.seen))), "[]"))
		}
	}
	return nil
}

// The comments around an answer. Answers may nest.
var (
	opening = regexp.MustCompile(`^(\s*)// Exercise (\d+\.\d+): (.*?)\s*$`)
	closing = regexp.MustCompile(`^\s*// End of exercise (\d+\.\d+)\.\s*$`)

	// A misspelled opening would hand out the answer.
	nearlyOpening = regexp.MustCompile(`(?i)^\s*//\s*exercise\s+\w+(\.\w+)*\s*:`)
)

// strip puts a note in place of each answer that is not solved.
func (s stripper) strip(name, src string) ([]byte, error) {
	var kept strings.Builder
	var open []exercise
	number := 0
	for line := range strings.Lines(src) {
		number++
		hidden := slices.ContainsFunc(open, func(e exercise) bool { return !s.solved[e] })
		if m := opening.FindStringSubmatch(line); m != nil {
			indent, e, task := m[1], exercise(m[2]), m[3]
			if open, s.seen[e] = append(open, e), true; !s.solved[e] {
				// The indent tells a note for a new case of a switch from one inside the case before it.
				line = fmt.Sprintf("%s// TODO(exercise %s): %s\n", indent, e, task)
			}
		} else if m := closing.FindStringSubmatch(line); m != nil {
			if len(open) == 0 || open[len(open)-1] != exercise(m[1]) {
				return nil, fmt.Errorf("%s:%d: exercise %s ends here, but is not the last to have begun",
					name, number, m[1])
			}
			open = open[:len(open)-1]
		} else if nearlyOpening.MatchString(line) {
			return nil, fmt.Errorf(`%s:%d: write the start of an answer as "// Exercise 3.1: the task."`, name, number)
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
	return mendImports(name, kept.String())
}
