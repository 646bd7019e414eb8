//go:build peers

package tests

import (
	"regexp"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// TestDiagramsAreCurrent draws each diagram of docs/scanner.md again, from the
// operand in its title. It compares states, arrows and labels, but not places,
// which differ between versions of Graphviz.
func TestDiagramsAreCurrent(t *testing.T) {
	content := func(svg string) []string {
		var parts []string
		for _, m := range regexp.MustCompile(`>([^<>]+)</(?:title|text)>`).FindAllStringSubmatch(svg, -1) {
			parts = append(parts, m[1])
		}
		return slices.Sorted(slices.Values(parts))
	}
	pictures := regexp.MustCompile(`\]\((pictures/\S+) "(@\S+)"\)`).
		FindAllStringSubmatch(readFile(t, root, "docs", "scanner.md"), -1)
	if len(pictures) == 0 {
		t.Fatal("found no diagrams")
	}
	for _, p := range pictures {
		drawn := run(t, root, command(t, "jmm-lex"), "min", p[2], "--format", "svg")
		if diff := cmp.Diff(content(drawn.Stdout), content(readFile(t, root, "docs", p[1]))); diff != "" {
			t.Errorf("%s (-drawn +stored):\n%s%s", p[1], diff, drawn.Stderr)
		}
	}
}
