package action_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

var jumbles = flag.Int("jumbles", 10, "how many specs of jumbled code each fuzz test starts with")

// jumbled returns specs whose code is nearly right. The fuzzer changes bytes, and
// so it seldom gets past the parser by itself. Layout has a %s for declarations,
// and then one for each of three actions.
func jumbled(layout, calls string) (scans []readtest.Scan) {
	random := rand.New(rand.NewPCG(1, 5))
	values := strings.Fields(`n m k p 0 1 2 'a' "ab" A S f(n) g() p[n] *p t.kind n++ --m &k null new~T(A) ` + calls)
	marks := strings.Fields(`( ) [ ] , ; : ? . -> :: = += == < && || ! - / << int static enum case default else # \`)
	forms := strings.Fields(`@; n=@; k=@; p=@; m+=@; int~k=@; return~@; return; if(@)$ if(@)$else~$ while(@)$ {$$}
		do~$while(@); for(@;@;@)$ switch(@){case~@:$default:$} break; continue; l:$ goto~l; try{$}catch(E~e){$}`)
	var fill func(form string, depth int) string
	fill = func(form string, depth int) (code string) {
		for _, c := range form {
			switch value := values[random.IntN(len(values))]; {
			case random.IntN(150) == 0:
				code += " " + marks[random.IntN(len(marks))] + " "
			case c == '$' && depth > 0:
				code += fill(forms[random.IntN(len(forms))], depth-1)
			case c == '$':
				code += fill("@;", 0)
			case c == '@' && random.IntN(3) == 0:
				code += fill([]string{"@+@", "(@==@)", "(@&&@)", "(@?@:@)", "!@"}[random.IntN(5)], 0)
			case c == '@':
				code += " " + fill(value, 0) + " "
			default:
				code += strings.ReplaceAll(string(c), "~", " ")
			}
		}
		return code
	}
	for range *jumbles {
		spec := fmt.Sprintf(layout, fill("int n, m = @; int f(int k) {$$} int g() {$}", 2),
			fill("$$", 2), fill("$$", 2), fill("$", 2))
		scans = append(scans, readtest.Scan{Grammar: spec, Input: "abaé\nbbab"})
	}
	return scans
}

func FuzzC(f *testing.F) {
	c.Fuzz(f, slices.Concat(flexScans, jumbled("%%{\n%s\n%%}\n%%s S\n%%%%\na { %s }\nb+ { %s }\n<<EOF>> { %s }\n",
		`yytext yyleng YY_START ECHO BEGIN(@) yy_push_state(S) yy_pop_state() yyless(@) yymore() input() unput(@)
		yylex() yyterminate() strcmp(@,@) strchr(@,@)`)))
}

func FuzzJava(f *testing.F) {
	java.Fuzz(f, slices.Concat(javaScans, jumbled(
		"%%%%\n%%{\n%s\n%%}\n%%s S\n%%%%\na { %s }\nb+ { %s }\n<<EOF>> { %s }\n",
		`yytext() yylength() yystate() yybegin(@) yypushback(@) yycharat(@) yylex() p.substring(@) p.equals(@)`)))
}

func FuzzJavaCC(f *testing.F) {
	javaCC.Fuzz(f, slices.Concat(javaCCScans, jumbled(`TOKEN_MGR_DECLS: { %s } MORE: { "a" { %s } }
		<DEFAULT, S> TOKEN: { <A: ("b")*> { %s } } <*> TOKEN: { <EOF> { %s } }`,
		`image lengthOfMatch curLexState SwitchTo(@) input_stream.backup(@) input_stream.readChar() getNextToken()
		(matchedToken.kind=@) (matchedToken.image=@) input_stream.GetImage()`)))
}
