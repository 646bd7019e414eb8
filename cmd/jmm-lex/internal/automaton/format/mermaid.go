package format

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// Mermaid writes v as a Mermaid flowchart.
func Mermaid(w io.Writer, v automaton.View) error {
	b := bufio.NewWriter(w)
	fmt.Fprintf(b, "flowchart LR\n  start[\" \"] --> s%d\n  style start fill:none,stroke:none\n", v.Start)
	for s := range automaton.State(v.Len()) {
		circle := "(" + mermaidString(v.Names.Name(s)) + ")"
		if v.Accept[s] != automaton.NoRule {
			circle = "(" + circle + ")"
		}
		fmt.Fprintf(b, "  s%d(%s)\n", s, circle)
	}
	for s := range automaton.State(v.Len()) {
		for _, a := range arrows(v.Moves(s)) {
			fmt.Fprintf(b, "  s%d -->|%s| s%d\n", s, mermaidString(a.label), a.to)
		}
	}
	return b.Flush()
}

// mermaidString quotes text. Mermaid reads HTML and Markdown in a label, so
// punctuation goes as character codes.
func mermaidString(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r > unicode.MaxASCII || r == ',' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			b.WriteRune(r)
		} else {
			fmt.Fprintf(&b, "#%d;", r)
		}
	}
	return `"` + b.String() + `"`
}
