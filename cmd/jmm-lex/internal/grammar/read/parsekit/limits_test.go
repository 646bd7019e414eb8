package parsekit_test

import (
	"fmt"
	"strings"
	"testing"

	"jmm/cmd/jmm-lex/internal/grammar/read/flex"
	"jmm/cmd/jmm-lex/internal/grammar/read/javacc"
	"jmm/cmd/jmm-lex/internal/grammar/read/jlex"
	"jmm/cmd/jmm-lex/internal/grammar/read/readtest"
)

// numbered returns a format written out for each number below n, and the number after it.
func numbered(format string, n int) string {
	var all strings.Builder
	for i := range n {
		fmt.Fprintf(&all, format, i, i+1)
	}
	return all.String()
}

func TestLimits(t *testing.T) {
	for _, test := range []struct {
		read         readtest.Reader
		source, want string
	}{
		{flex.Read, "%x" + numbered(" S%[2]d", 2000), "more than 2000 lexical states"},
		{flex.Read, "%%\na" + strings.Repeat("*", 21), "more than 20 repetitions in a row"},
		{jlex.Read, "%%\n" + numbered("M%d = {M%d}\n", 1100) + "%%\n{M0} { }", "nested more than 1000 deep"},
		{javacc.Read, "TOKEN: { " + numbered(`<K%[2]d: ["a"]> | `, 1<<16) + `"b" }`, "more than 65535 kinds"},
		{flex.Read, "%s" + numbered(" S%[2]d", 1999) + "\n%%\n" + strings.Repeat("a ;\n", 501), "1000000 rules in all"},
	} {
		if _, err := test.read(test.source); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %s", err, test.want)
		}
	}
}
