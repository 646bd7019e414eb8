package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"jmm/tests/internal/harness"
)

func init() { suites["automata"] = automataSuite }

// automataSuite times two whole programs, each of which builds a DFA, minimises
// it and writes it out.
func automataSuite(s *session) error {
	const (
		expression = "(a|b)*a(a|b){13}"
		forRe2c    = "/*!re2c\n(\"a\"|\"b\")* \"a\" (\"a\"|\"b\"){13} {}\n* {}\n*/\n"
		states     = "16384 states"
	)
	lex, err := s.command("jmm-lex")
	if err != nil {
		return err
	}
	out, err := harness.Output(s.dir, lex, "min", expression)
	if err != nil {
		return err
	}
	if !strings.Contains(out, states) {
		return fmt.Errorf("the minimal DFA does not have %s", states)
	}
	spec := filepath.Join(s.dir, "automata.re")
	if err := os.WriteFile(spec, []byte(forRe2c), 0o666); err != nil {
		return err
	}
	return s.race("Building and minimising "+expression+", "+states,
		process("jmm-lex min", lex, "min", expression),
		process("re2c", "re2c", spec),
		process("re2c --emit-dot", "re2c", "--emit-dot", spec))
}
