package main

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

	"github.com/spf13/cobra"

	"jmm/cmd/internal/dump"
	"jmm/cmd/internal/report"
	"jmm/cmd/internal/visible"
	"jmm/cmd/jmm-lex/internal/engine"
	"jmm/cmd/jmm-lex/internal/engine/testgen"
	"jmm/token"
)

// The ends of the names in a golden pair. jmm-scan --check looks for these,
// whatever the language.
const inputSuffix, goldenSuffix = ".java", ".tokens"

func testsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "tests G -o DIR",
		Short: "Derive golden tests for a scanner from a grammar",
		Long: `Write inputs that take every move of the grammar's minimal automaton, and that
put every token right after every place where one can end. Beside each input go
its tokens, in the textbook's format. No input has a lexical error.` + grammarHelp,
		Example: "  jmm-lex tests j-- -o derived\n  jmm-scan --check derived --scanner 'java -jar j--.jar -t'",
		GroupID: grammarGroup,
		Args:    grammarArgs(false),
	}
	dir := cmd.Flags().StringP("output", "o", "", "write the files into this `DIR`")
	force := cmd.Flags().Bool("force", false, "replace tests that were derived into the folder before")
	syntax, maxStates := syntaxFlag(cmd), dfaLimitFlag(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *dir == "" {
			return errors.New("tests needs a folder to write into: -o DIR")
		}
		g, err := loadGrammar(cmd, args[0], *syntax)
		if err != nil {
			return err
		}
		m, err := g.compileDFA(*maxStates)
		if err != nil {
			return err
		}
		g.warn(g.Grammar.Warnings)
		suite, err := testgen.Tests(m)
		if err != nil {
			return fmt.Errorf("%s: %w", visible.String(g.Path), err)
		}
		if err := writeSuite(*dir, goldenPairs(m, suite), *force); err != nil {
			return err
		}
		if names := madeUpKinds(m, suite); names != nil {
			fmt.Fprint(g.stderr, g.style.Note(g.Path, "the golden files hold tokens that are named after their rule's line ("+strings.Join(names, ", ")+
				`); if such a rule is for errors, end its action with "return ERROR;" to leave it out`))
		}
		if suite.LeftOut > 0 {
			fmt.Fprint(g.stderr, g.style.Note(g.Path, fmt.Sprintf(
				"left out %s that nothing can follow, such as an unclosed comment", report.Plural(suite.LeftOut, "case"))))
		}
		_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s: %s in %s\n",
			visible.String(*dir), report.Plural(suite.Cases, "case"), report.Plural(len(suite.Files), "golden pair"))
		return err
	}
	return cmd
}

// madeUpKinds returns the first few kinds in a suite that come of actions which
// were not understood.
func madeUpKinds(m *engine.Machine, suite *testgen.Suite) []string {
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
		if r.Opaque && occurs[r.Kind] {
			names, occurs[r.Kind] = append(names, m.Grammar.Kinds[r.Kind].Name), false
		}
	}
	if len(names) > shown {
		names = append(names[:shown], "...")
	}
	return names
}

// goldenPairs returns the contents of each file, by name.
func goldenPairs(m *engine.Machine, suite *testgen.Suite) map[string][]byte {
	files := map[string][]byte{}
	printer := dump.NewPrinter(dump.Options{Format: dump.Book, Kinds: language(m).Kinds})
	for _, f := range suite.Files {
		var tokens bytes.Buffer
		_ = printer.Print(&tokens, f.Name, f.Text, m.NewScanner(f.Text, engine.Options{})) // a Buffer cannot fail
		files[f.Name+inputSuffix], files[f.Name+goldenSuffix] = []byte(f.Text), tokens.Bytes()
	}
	return files
}

// writeSuite makes files the only derived tests in a folder. Unless forced, it
// changes no file that is there.
func writeSuite(dir string, files map[string][]byte, force bool) error {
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
			if old, err := os.ReadFile(path); err != nil || files[entry.Name()] == nil || !bytes.Equal(old, files[entry.Name()]) {
				outdated = append(outdated, path)
			}
		}
	}
	if outdated != nil && !force {
		return fmt.Errorf("these files are in the way, and --force replaces them: %s", visible.String(strings.Join(outdated, " ")))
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
