// Package read reads a grammar in any of the notations, and tells which one a
// file is in.
package read

import (
	"errors"
	"path/filepath"
	"regexp"
	"strings"

	"jmm/cmd/jmm-lex/internal/grammar"
	"jmm/cmd/jmm-lex/internal/grammar/read/ebnf"
	"jmm/cmd/jmm-lex/internal/grammar/read/flex"
	"jmm/cmd/jmm-lex/internal/grammar/read/javacc"
	"jmm/cmd/jmm-lex/internal/grammar/read/jlex"
)

// A Syntax is a notation for grammars. It can be the value of a flag.
type Syntax string

// The notations.
const (
	Unknown Syntax = ""
	JavaCC  Syntax = "javacc"
	Flex    Syntax = "flex"
	JLex    Syntax = "jlex"
	EBNF    Syntax = "ebnf"
)

// Choices lists the notations for a message.
const Choices = "javacc, flex, jlex or ebnf"

var readers = map[Syntax]func(source string) (*grammar.Grammar, error){
	JavaCC: javacc.Read, Flex: flex.Read, JLex: jlex.Read, EBNF: ebnf.Read,
}

// Grammar returns the grammar in source, which is in a known syntax. The only error
// is a *grammar.Problem.
func (s Syntax) Read(source string) (*grammar.Grammar, error) { return readers[s](source) }

func (s Syntax) String() string { return string(s) }

// Set makes s the notation with a name.
func (s *Syntax) Set(name string) error {
	named := Syntax(strings.ToLower(name))
	if readers[named] == nil {
		return errors.New("choose " + Choices)
	}
	*s = named
	return nil
}

// Type is what the help calls the flag's value.
func (*Syntax) Type() string { return "NAME" }

var (
	separator   = regexp.MustCompile(`(^|[\r\n])%%`)
	javaccBlock = regexp.MustCompile(`\bPARSER_BEGIN\s*\(|\b(TOKEN|SKIP)\s*(\[\s*IGNORE_CASE\s*\]\s*)?:\s*\{`)
	ebnfRule    = regexp.MustCompile(`^(?s:\s|\(\*.*?\*\))*[\pL_][\pL\d_]*\s*=`)

	// JLex has its directives and macros in the second section, where flex has rules.
	// The last few are JFlex's, which the reader of JLex refuses by name.
	jlexDirective = regexp.MustCompile(`[\r\n]%(state|class|function|type|cup|line|char|integer|intwrap|unicode|full|public|ignorecase|notunix|implements|yyeof|init|eof|eofval|yylexthrow|standalone|column|int|final|xstate|byaccj)\b`)
	jlexMacros    = regexp.MustCompile(`^(\s*\w+[ \t]*=[^\r\n]*|\s*%\{(?s:.*?)%\}|\s*//[^\r\n]*|\s*/\*(?s:.*?)\*/)*\s*$`)
	// After that JLex has a rule, where flex has a C declaration.
	cDeclaration = regexp.MustCompile(`^\s*($|#[a-z]|(int|void|char|static|extern|const|struct|using)[ \t\r\n*]+\w|main\s*\()`)
)

// Detect returns the syntax of a grammar, from its file's name and contents.
func Detect(path, source string) Syntax {
	extension := strings.ToLower(filepath.Ext(path))
	switch extension {
	case ".jj", ".jjt", ".jtb":
		return JavaCC
	case ".ebnf":
		return EBNF
	case ".jlex":
		return JLex
	}
	// Specs for both flex and JLex are named .l and .lex.
	switch sections := separator.Split(source, 3); {
	case len(sections) == 3 && isJLex(sections[1], sections[2]):
		return JLex
	case len(sections) > 1, extension == ".l", extension == ".ll", extension == ".lex", extension == ".flex":
		return Flex
	case javaccBlock.MatchString(source):
		return JavaCC
	case ebnfRule.MatchString(source):
		return EBNF
	}
	return Unknown
}

func isJLex(second, third string) bool {
	return jlexDirective.MatchString(second) || jlexMacros.MatchString(second) && !cDeclaration.MatchString(third)
}
