package reserved

import (
	"encoding/binary"
	"testing"

	"jmm/token"
)

func TestOnlyWholeWordsOfTheDialectAreReserved(t *testing.T) {
	for word := range words {
		nearMisses := []string{word, word + "s", word[1:], word[:len(word)-1], "x" + word[1:], word[:len(word)-1] + "X"}
		for _, w := range nearMisses {
			for _, d := range []token.Dialect{token.JMM, token.Keywords, token.Java &^ token.Keywords} {
				want := token.IDENTIFIER
				if m, ok := words[w]; ok && d.Has(m.needs) {
					want = m.kind
				}
				if got := Lookup(w, d); got != want {
					t.Errorf("Lookup(%q, %s) = %s, want %s", w, d, got, want)
				}
				var packed [8]byte
				copy(packed[:], w)
				if got := LookupShort(binary.LittleEndian.Uint64(packed[:]), d); len(w) < 8 && got != want {
					t.Errorf("LookupShort(%q, %s) = %s, want %s", w, d, got, want)
				}
			}
		}
	}
}

func TestWordsAreSpelledAsTheirKinds(t *testing.T) {
	for word, m := range words {
		if m.kind.Spelling() != word {
			t.Errorf("%q has the kind %s", word, m.kind)
		}
	}
}
