package codegen

import "testing"

func TestExported(t *testing.T) {
	for name, want := range map[string]string{
		"ID": "ID", "ident": "Ident", `"while"`: "WHILE", `'+'`: "PLUS", `"+="`: "PLUS_EQUALS", `'\n'`: "NEWLINE",
		"10": "TOKEN_10", "#7": "HASH_7", "_x": "TOKEN__x", "名": "TOKEN_名", `"→"`: "U2192", "a.b": "A_DOT_b",
	} {
		if got := exported(name); got != want {
			t.Errorf("exported(%s) = %s, want %s", name, got, want)
		}
	}
}
