package format

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"jmm/cmd/jmm-lex/internal/automaton"
)

// Mermaid writes v as a Mermaid flowchart.
func Mermaid(w io.Writer, v automaton.View) error {
	b := bufio.NewWriter(w)
	fmt.Fprintln(b, "flowchart LR")
	for i, s := range entries(v) {
		name, label := "start", `" "`
		if i > 0 {
			name += strconv.Itoa(i)
		}
		if entryLabel(v, s) != "" {
			label = mermaidString(entryLabel(v, s))
		}
		fmt.Fprintf(b, "  %s[%s] --> s%d\n  style %[1]s fill:none,stroke:none\n", name, label, s)
	}
	for s := range automaton.State(v.Len()) {
		circle := "(" + mermaidString(strings.TrimSpace(v.Names.Name(s)+" "+caption(v, s))) + ")"
		if v.Accept[s] != automaton.NoRule {
			circle = "(" + circle + ")"
		}
		fmt.Fprintf(b, "  s%d(%s)\n", s, circle)
	}
	for s := range automaton.State(v.Len()) {
		for _, a := range arrows(v, s) {
			fmt.Fprintf(b, "  s%d -->|%s| s%d\n", s, mermaidString(a.label()), a.to)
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
