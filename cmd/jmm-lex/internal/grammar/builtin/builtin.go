// Package builtin holds the grammars that come with jmm-lex.
package builtin

import (
	_ "embed"
	"slices"
	"strings"
)

// A Grammar is a built-in grammar.
type Grammar struct {
	Name   string
	File   string // whose name tells the notation
	About  string
	Source string
}

var (
	//go:embed j--.jj
	jmm string
	//go:embed minic.jlex
	minic string
	//go:embed json.l
	json string
	//go:embed ebnf.ebnf
	ebnf string
	//go:embed j0.ebnf
	j0 string
)

// All returns the built-in grammars.
func All() []Grammar {
	all := []Grammar{
		{"j--", "j--.jj", "the textbook's subset of Java", jmm},
		{"java", "java.jj", "Java 25, with ASCII identifiers", java},
		{"minic", "minic.jlex", "a small C", minic},
		{"json", "json.l", "JSON, as in RFC 8259", json},
		{"ebnf", "ebnf.ebnf", "the tokens of EBNF itself", ebnf},
		{"j0", "j0.ebnf", "a first language, with eleven tokens", j0},
	}
	// The build for students has no grammar of Java.
	return slices.DeleteFunc(all, func(g Grammar) bool { return g.Source == "" })
}

// Find returns the grammar with a name, and whether there is one.
func Find(name string) (Grammar, bool) {
	all := All()
	if i := slices.IndexFunc(all, func(g Grammar) bool { return g.Name == name }); i >= 0 {
		return all[i], true
	}
	return Grammar{}, false
}

// Names lists the grammars for a message.
func Names() string {
	var names []string
	for _, g := range All() {
		names = append(names, g.Name)
	}
	return strings.Join(names, ", ")
}
