package golden

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"jmm/cmd/internal/source"
)

const flagsName = "flags"

// setups finds the flags file that governs a case: the nearest one in its
// folder or above. It looks no higher than the path that the user named or the
// working folder, so that a stranger's file called flags is never read.
type setups struct {
	run      Run
	named    string // the folder that the user named, absolute
	working  string
	byFolder map[string]Setup
}

func newSetups(r Run, path string) *setups {
	if !isFolder(path) {
		path = filepath.Dir(path)
	}
	named, _ := filepath.Abs(path)
	working, _ := os.Getwd()
	return &setups{run: r, named: named, working: working, byFolder: map[string]Setup{}}
}

func (s *setups) of(path string) (Setup, error) {
	folder := filepath.Dir(path)
	setup, ok := s.byFolder[folder]
	if ok {
		return setup, nil
	}
	setup, err := s.search(folder)
	if err == nil {
		s.byFolder[folder] = setup
	}
	return setup, err
}

func (s *setups) search(folder string) (Setup, error) {
	for {
		if path := filepath.Join(folder, flagsName); exists(path) && !isFolder(path) {
			setup, err := s.read(path)
			setup.flagsFile = path
			if err != nil {
				err = fmt.Errorf("%s: %w", path, err)
			}
			return setup, err
		}
		here, _ := filepath.Abs(folder)
		if !isBelow(here, s.named) && !isBelow(here, s.working) {
			return s.run.Setup, nil
		}
		folder = filepath.Join(folder, "..")
	}
}

func (s *setups) read(path string) (Setup, error) {
	text, err := source.ReadFile(path, source.Encoding{})
	if err != nil {
		return Setup{}, err
	}
	var words []string
	for _, line := range splitLines(text.UTF8) {
		line, _, _ = strings.Cut(line, "#")
		more, err := splitWords(line)
		if err != nil {
			return Setup{}, err
		}
		words = append(words, more...)
	}
	return s.run.Parse(words)
}

func isBelow(path, folder string) bool {
	rel, err := filepath.Rel(folder, path)
	return err == nil && rel != "." && filepath.IsLocal(rel)
}
