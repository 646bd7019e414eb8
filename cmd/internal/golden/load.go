package golden

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"jmm/cmd/internal/source"
)

// stored is a golden file, with what it takes to save it again in the same way.
type stored struct {
	path     string
	exists   bool
	text     string
	marked   bool // it starts with a byte-order mark
	encoding source.Encoding
}

// load reads a golden, if there is one. It is UTF-8, unless it has a
// byte-order mark or can only be in its source's encoding.
func load(path string, sourceEncoding source.Encoding) (stored, error) {
	if !exists(path) {
		return stored{path: path}, nil
	}
	text, err := source.ReadFile(path, source.Encoding{})
	if err == nil && !utf8.ValidString(text.UTF8) {
		text, err = source.ReadFile(path, sourceEncoding)
	}
	if err != nil {
		return stored{}, fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return stored{path: path, exists: true, text: text.UTF8, marked: text.Marked, encoding: text.Encoding}, nil
}

// save replaces the golden's text, and keeps its line ends and encoding.
func (s stored) save(text string) error {
	if first, _, _ := strings.Cut(s.text, "\n"); strings.HasSuffix(first, "\r") {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if s.marked {
		text = "\uFEFF" + text
	}
	data, err := s.encoding.Encode(text)
	if err == nil {
		err = writeAtomically(s.path, data)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %s", filepath.Base(s.path), source.Cause(err).Error())
	}
	return nil
}

// writeAtomically leaves the old file or the new one, never a part of either.
func writeAtomically(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := os.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		if mode = info.Mode(); !mode.IsRegular() {
			return os.WriteFile(path, data, 0) // a device or a pipe must not be replaced
		}
	}
	temp, err := os.CreateTemp(filepath.Dir(path), ".jmm-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temp.Name()) }()
	_, err = temp.Write(data)
	for _, next := range []error{temp.Chmod(mode.Perm()), temp.Close()} {
		if err == nil {
			err = next
		}
	}
	if err != nil {
		return err
	}
	return os.Rename(temp.Name(), path)
}

// goldens is all that is stored for a case.
type goldens struct {
	source         source.Text
	tokens, errors stored
	listing        listing
	diagnostics    diagnostics
}

func (c testCase) load() (g goldens, err error) {
	if g.source, err = source.ReadFile(c.Path, c.Options.Encoding); err != nil {
		return g, err
	}
	if g.tokens, err = load(c.sibling(tokensSuffix), c.Options.Encoding); err != nil {
		return g, err
	}
	if g.errors, err = load(c.sibling(errorsSuffix), c.Options.Encoding); err != nil {
		return g, err
	}
	g.listing, g.diagnostics = parseListing(g.tokens.text), parseDiagnostics(g.errors.text)
	return g, nil
}

// unreadable reports whether the golden has text, but no row of any format.
func (g goldens) unreadable() bool { return g.listing.format == "" && len(g.listing.rows) > 0 }
