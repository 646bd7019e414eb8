package report

import "testing"

func TestWhenColorIsUsed(t *testing.T) {
	for _, c := range []struct {
		mode                ColorMode
		noColor, term       string
		works, asked, wants bool // the console can show colour; it was asked to; colour is used
	}{
		{ColorAuto, "", "xterm", true, true, true},
		{ColorAuto, "", "", false, true, false}, // an old Windows console, or a pipe
		{ColorAuto, "1", "xterm", true, false, false},
		{ColorAuto, "", "dumb", true, false, false},
		{ColorAlways, "1", "dumb", false, true, true},
		{ColorNever, "", "xterm", true, false, false},
	} {
		t.Setenv("NO_COLOR", c.noColor)
		t.Setenv("TERM", c.term)
		asked := false
		if got := c.mode.enabled(func() bool { asked = true; return c.works }); got != c.wants || asked != c.asked {
			t.Errorf("%+v: got %t, and asked is %t", c, got, asked)
		}
	}
}
