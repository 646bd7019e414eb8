package testgen

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/token"
)

// The ends of the names in a golden pair. jmm-scan --check looks for these,
// whatever the language.
const inputSuffix, goldenSuffix = ".java", ".tokens"

// MadeUpKinds returns the first few kinds in a suite that are named after their
// rule's line, because its action only prints or returns an unknown value.
func MadeUpKinds(m *engine.Machine, suite *Suite) []string {
	const shown = 5
	occurs := make([]bool, len(m.Grammar.Kinds))
	for _, f := range suite.Files {
		s := m.NewScanner(f.Text, engine.Options{})
		for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
			occurs[t.Kind] = true
		}
	}
	var names []string
	for _, r := range m.Grammar.Rules {
		for _, o := range r.Outcomes() {
			if kind := m.Grammar.Kinds[o.Kind]; occurs[o.Kind] && (r.Opaque || r.Script != nil) && isMadeUp(kind) {
				names, occurs[o.Kind] = append(names, kind.Name), false
			}
		}
	}
	if len(names) > shown {
		names = append(names[:shown], "...")
	}
	return names
}

var madeUpName = regexp.MustCompile(`^LINE_\d+$`)

func isMadeUp(kind grammar.Kind) bool { return madeUpName.MatchString(kind.Name) }

// GoldenPairs returns the contents of each file, by name.
func GoldenPairs(m *engine.Machine, suite *Suite) map[string][]byte {
	files := map[string][]byte{}
	printer := dump.NewPrinter(dump.Options{Format: dump.Book, Kinds: m.Language(nil).Kinds})
	for _, f := range suite.Files {
		var tokens bytes.Buffer
		_ = printer.Print(&tokens, f.Name, f.Text, m.NewScanner(f.Text, engine.Options{})) // a Buffer cannot fail
		files[f.Name+inputSuffix], files[f.Name+goldenSuffix] = []byte(f.Text), tokens.Bytes()
	}
	return files
}

// Write makes files the only derived tests in a folder. Unless forced, it
// changes no file that is there.
func Write(dir string, files map[string][]byte, force bool) error {
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return err
	}
	derived := regexp.MustCompile(`^(moves|stops|end)(-\d+)?(\` + inputSuffix + `|\` + goldenSuffix + `)$`)
	var outdated []string
	for _, entry := range entries {
		if path := filepath.Join(dir, entry.Name()); derived.MatchString(entry.Name()) {
			if old, err := os.ReadFile(path); err != nil || files[entry.Name()] == nil ||
				!bytes.Equal(old, files[entry.Name()]) {
				outdated = append(outdated, path)
			}
		}
	}
	if outdated != nil && !force {
		return fmt.Errorf("these files are in the way, and --force replaces them: %s",
			visible.String(strings.Join(outdated, " ")))
	}
	for _, path := range outdated {
		if err := os.Remove(path); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if err := os.WriteFile(filepath.Join(dir, name), files[name], 0o666); err != nil {
			return err
		}
	}
	return nil
}
