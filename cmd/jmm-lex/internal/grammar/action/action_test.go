package action_test

import (
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/flex"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

var read = readtest.Reader(flex.Read)

func TestWhatAnActionYields(t *testing.T) {
	const skip, opaque = "", "LINE_2(+)"
	for action, want := range map[string]string{
		``: skip, `;`: skip, `{ }`: skip, `/* nothing */`: skip, `{ break; }`: skip,
		`line++;`: skip, `{ ++yylineno; col = 1; }`: skip, `loc->first_line += 1;`: skip, `row = row + 1;`: skip,
		`{ int i; for (i = 0; i < yyleng; i++) if (yytext[i] == '\n') lines++; }`: skip,
		`return yylex();`: skip, `CharNum.num++;`: skip, `n += yytext().length();`: skip, `n = n + yyleng;`: skip,

		`return make_X(yytext, loc);`: "X(+)", `return yy::parser::make_x(loc);`: "x(+)", `return make_token(X, yytext);`: "X(+)",
		`return make_token(yytext);`: opaque, `return std::make_pair(a, b);`: opaque,

		`{ Symbol S = new Symbol(sym.X, v); n++; S.value = v; return S; }`: "X(+)",
		`{ int k = X; return k; }`:                                 "X(+)",
		`{ int k = j; return k; }`:                                 opaque,
		`{ int k = X; if (a) k = Y; return k; }`:                   opaque,
		`{ int k = X; adjust(&k); return k; }`:                     opaque,
		`{ if (a) k = X; return k; }`:                              opaque,
		`{ Symbol S = new Symbol(sym.X); S.sym = f(); return S; }`: opaque,

		`return X;`: "X(+)", `return(X);`: "X(+)", `return ident;`: "ident(+)", `return 7;`: "7(+)", `return "X";`: "X(+)",
		`return Kind.X;`: "X(+)", `return yy::token::X;`: "X(+)", `return (int) X;`: "X(+)",
		`{ yylval = atoi(yytext); return X; }`:       "X(+)",
		`{ if (long) warn(); return X; never(); }`:   "X(+)",
		`{ if (a) return X; else { return X; } }`:    "X(+)",
		`return new Token(Token.X, yytext(), line);`: "X(+)",
		`return (new Symbol(sym.X));`:                "X(+)",
		`return new Yytoken(yyline, X, yytext());`:   "X(+)",
		`return symbol(sym.x);`:                      "x(+)",
		`return yy::parser::make_X(loc);`:            "X(+)",

		`return '+';`: "'+'(+)", `return '\n';`: `'\n'(+)`, `return '\53';`: "'+'(+)",
		`return yytext[0];`: "'+'(+)", `return *yytext;`: "'+'(+)", `return (int) yytext().charAt(0);`: "'+'(+)",

		`ECHO;`: opaque, `printf("return X;");`: opaque, `words++;`: opaque, `return 0;`: opaque,
		`return lookup(yytext);`:                     opaque,
		`return yytext[1];`:                          opaque,
		`return a ? X : Y;`:                          opaque,
		`{ int k = find(); return k; }`:              opaque,
		`if (a) return X;`:                           opaque,
		`{ if (a) return X; return Y; }`:             opaque,
		`{ switch (a) { case 1: return X; } }`:       opaque,
		`{ if (a) return X; else if (b) return X; }`: opaque,
	} {
		if got := readtest.Tokens(read.Compile(t, "%%\n\"+\" "+action), "+"); got != want {
			t.Errorf("%s: got %q, want %q", action, got, want)
		}
	}
}

func TestAnyCounterAtALineEndCountsLines(t *testing.T) {
	m := read.Compile(t, "%%\n\\n n++;\n\\r\\n newline();")
	if got := readtest.Tokens(m, "\n\r\n"); got != "" {
		t.Errorf("got %q", got)
	}
}

func TestTheKindIsTheFirstCharacter(t *testing.T) {
	m := read.Compile(t, "%%\n-?[<>]=*|. return yytext[0];")
	if got, want := readtest.Tokens(m, "<==-> é"), "'<'(<==) '-'(->) ' '( ) LINE_2(é)"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestOneWarningListsTheRisks(t *testing.T) {
	const spec = `%x S
%%
a  { unput('b'); REJECT; }
b  { yyless(0); yymore(); }
c  { while (input() != 'x') ; int input_size; }
d  if (deep) BEGIN(S);
e  { if (done) return E; BEGIN(S); }
f  BEGIN(saved);
g  { BEGIN(S); puts("REJECT"); }
h  yyterminate();
%%
void reset() { BEGIN(INITIAL); }`
	const want = "3:6: actions are not run, and these could change the scan: unput (line 3), REJECT (line 3), yyless (line 4), " +
		"yymore (line 4), input (line 5), a conditional BEGIN (lines 6, 7), BEGIN of a computed state (line 8), " +
		"an early end of input (line 10), BEGIN outside the rules (line 12)"
	if got := read.Warnings(t, spec); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
	if got, want := readtest.Tokens(read.Compile(t, spec), "dega"), "LINE_7(e) LINE_9(g) !illegal-character"; got != want {
		t.Errorf("only the sure BEGIN is followed: got %q, want %q", got, want)
	}
}

func TestRisksOutsideTheRules(t *testing.T) {
	const lead = "actions are not run, and these could change the scan: "
	for spec, want := range map[string]string{
		"%%\na f();\n%%\nvoid f() { while (input()) ; }":             "4:19: " + lead + "input outside the rules (line 4)",
		"%{\n#define BACK yyless(0)\n%}\n%%\na BACK;":                "2:14: " + lead + "yyless outside the rules (line 2)",
		"%%\na f();\n%%\nvoid f() { yyrestart(g); }":                 "4:12: " + lead + "yyrestart outside the rules (line 4)",
		"%%\na f();\n%%\nint input(void);\nmain() { yyrestart(g); }": "",
	} {
		if got := read.Warnings(t, spec); got != want {
			t.Errorf("%q:\n got %s\nwant %s", spec, got, want)
		}
	}
}
