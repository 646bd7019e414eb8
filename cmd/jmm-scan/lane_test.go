package main

import (
	"context"
	"strings"
	"testing"
	"time"

	"jmm/cmd/internal/batch"
	"jmm/cmd/internal/golden"
	"jmm/cmd/internal/judge"
	"jmm/cmd/internal/listing"
	"jmm/cmd/internal/program"
	"jmm/cmd/internal/source"
	"jmm/token"
)

func TestBothWaysMustAgree(t *testing.T) {
	// Here the switch has been changed so that "for" is no reserved word.
	changed := bothWays{judge.Own{Timeout: program.Timeout(time.Minute), Language: func(f golden.Flags) batch.Language {
		if f.Plain {
			return language(token.JMM, true)
		}
		return language(f.Dialect, false)
	}}}
	c := golden.Loaded{Source: source.Text{UTF8: "for"}, Tokens: listing.Parse("1:1 IDENTIFIER for\n1:4 EOF")}
	c.Flags.Dialect = token.Java
	v := changed.Judge(c, changed.Scan(context.Background(), c))
	if !strings.Contains(v.Reason, "knows only unchanged Java") || !strings.Contains(v.Reason, "--plain") ||
		!strings.Contains(v.Details, "\n+1:1      FOR ") {
		t.Errorf("got %+v", v)
	}
	c.Flags.Plain = true
	if v := changed.Judge(c, changed.Scan(context.Background(), c)); !v.Passed() {
		t.Errorf("with --plain, got %+v", v)
	}
}
