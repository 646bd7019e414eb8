package format

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

const font = `fontname="Helvetica,Arial,sans-serif"`

// DOT writes v in Graphviz's language.
func DOT(w io.Writer, v automaton.View) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, `digraph automaton {
  rankdir=LR; ranksep=0.3; nodesep=0.3;
  node [shape=circle, width=0.4, margin=0.02, fontsize=12, %s];
  edge [arrowsize=0.7, fontsize=13, %[1]s];
`, font)
	for i, s := range entries(v) {
		name := "start"
		if i > 0 {
			name += strconv.Itoa(i)
		}
		fmt.Fprintf(b, "  %s [shape=none, label=%s, width=0, height=0];\n  %[1]s -> %[3]d;\n",
			name, dotString(entryLabel(v, s)), s)
	}
	for s := range automaton.State(v.Len()) {
		label, shape := dotString(v.Names.Name(s)), ""
		if v.Accept[s] != automaton.NoRule {
			shape = ", shape=doublecircle"
		}
		if text := caption(v, s); text != "" {
			// A circle round a token's name would be huge.
			label = `"` + dotQuoted.Replace(v.Names.Name(s)) + `\n` + dotQuoted.Replace(text) + `"`
			if shape != "" {
				shape = `, shape=box, style=rounded, peripheries=2, margin="0.08,0.04"`
			}
		}
		fmt.Fprintf(b, "  %d [label=%s%s];\n", s, label, shape)
	}
	for s := range automaton.State(v.Len()) {
		for _, a := range arrows(v, s) {
			fmt.Fprintf(b, "  %d -> %d [label=%s];\n", s, a.to, dotString(a.label()))
		}
	}
	fmt.Fprintln(b, "}")
	return b.Flush()
}

// treeDOT returns the syntax tree of an expression, with the start and final
// states of each construct beside it.
func treeDOT(root automaton.Fragment) (dot string, nodes int) {
	var b strings.Builder
	fmt.Fprintf(&b, `digraph tree {
  rankdir=TB; ordering=out; ranksep=0.25; nodesep=0.25;
  node [shape=box, style=rounded, width=0.5, height=0.3, margin="0.08,0.04", fontsize=15, %s];
  edge [arrowhead=none];
`, font)
	var add func(f automaton.Fragment) int
	add = func(f automaton.Fragment) int {
		id := nodes
		nodes++
		fmt.Fprintf(&b, "  %d [label=<%s<br/><font point-size=\"10\" color=\"#555555\">%d → %d</font>>];\n",
			id, dotHTML.Replace(treeLabel(f.Expr)), f.Start, f.Final)
		for _, part := range f.Parts {
			child := add(part)
			fmt.Fprintf(&b, "  %d -> %d;\n", id, child)
		}
		return id
	}
	add(root)
	return b.String() + "}\n", nodes
}

// treeLabel writes a dot or another small mark as a class, so that it is not
// overlooked, or taken for the raised dot of concatenation.
func treeLabel(n *regex.Node) string {
	switch sign := n.Sign(); {
	case n.Op != regex.OpSymbol:
		return sign
	case n.Set.Len() > 1:
		return shorten(n.Set.Class())
	case visibly(n.Set.Label()) != n.Set.Label():
		return visibly(n.Set.Label())
	default:
		return sign
	}
}

// Graphviz reads entities, and escapes such as \N, even inside quotes.
var (
	dotQuoted = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)
	dotHTML   = strings.NewReplacer(`\`, `\\`, `"`, `&quot;`, `&`, `&amp;`,
		`<`, `&lt;`, `>`, `&gt;`, `[`, `&#91;`, `]`, `&#93;`)
)

func dotString(text string) string { return `"` + dotQuoted.Replace(text) + `"` }
