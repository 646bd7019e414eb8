package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
)

const font = `fontname="Helvetica,Arial,sans-serif"`

// DOT writes v in Graphviz's language.
func DOT(w io.Writer, v automaton.View) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, `digraph automaton {
  rankdir=LR; ranksep=0.3; nodesep=0.3;
  node [shape=circle, width=0.4, margin=0.02, fontsize=12, %s];
  edge [arrowsize=0.7, fontsize=13, %[1]s];
  start [shape=none, label="", width=0, height=0];
  start -> %d;
`, font, v.Start)
	for s := range automaton.State(v.Len()) {
		shape := ""
		if v.Accept[s] != automaton.NoRule {
			shape = ", shape=doublecircle"
		}
		fmt.Fprintf(b, "  %d [label=%s%s];\n", s, dotString(v.Names.Name(s)), shape)
	}
	for s := range automaton.State(v.Len()) {
		for _, a := range arrows(v.Moves(s)) {
			fmt.Fprintf(b, "  %d -> %d [label=%s];\n", s, a.to, dotString(a.label))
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
  ordering=out; ranksep=0.25; nodesep=0.25;
  node [shape=box, style=rounded, width=0.5, height=0.3, margin="0.08,0.04", fontsize=15, %s];
  edge [arrowhead=none];
`, font)
	var add func(f automaton.Fragment) int
	add = func(f automaton.Fragment) int {
		id := nodes
		nodes++
		fmt.Fprintf(&b, "  %d [label=<%s<br/><font point-size=\"10\" color=\"#555555\">%d → %d</font>>];\n",
			id, dotHTML.Replace(shorten(f.Expr.Sign())), f.Start, f.Final)
		for _, part := range f.Parts {
			child := add(part)
			fmt.Fprintf(&b, "  %d -> %d;\n", id, child)
		}
		return id
	}
	add(root)
	return b.String() + "}\n", nodes
}

// Graphviz reads entities, and escapes such as \N, even inside quotes.
var (
	dotQuoted = strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`)
	dotHTML   = strings.NewReplacer(`\`, `\\`, `"`, `&quot;`, `&`, `&amp;`, `<`, `&lt;`, `>`, `&gt;`, `[`, `&#91;`, `]`, `&#93;`)
)

func dotString(text string) string { return `"` + dotQuoted.Replace(text) + `"` }
