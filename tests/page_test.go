package tests

import (
	"html"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// awkwardLines have markup, tokens and errors that span lines, and a long token.
var awkwardLines = []string{
	`class A { // </div><script>alert(1)</script> &amp;`,
	"\tString s = \"<img src=x>\\q\", t = \"one",
	`  two"; int n = 2147483648 # 1;`,
	``,
	`char c = '"'; s = """`,
	`  <b>` + strings.Repeat("long", 60) + `"""; }`,
}

// awkwardPage writes the page of awkwardLines to dir/page.html, and returns it.
func awkwardPage(t *testing.T, dir string, flags ...string) string {
	t.Helper()
	writeFile(t, filepath.Join(dir, "A&B.java"), strings.Join(awkwardLines, "\r\n"))
	got := run(t, dir, command(t, "jmm-scan"), append(flags, "--lang=java", "--format=html", "A&B.java")...)
	if got.Status != 1 || strings.Count(got.Stderr, "error:") != 3 {
		t.Fatalf("status %d\n%s", got.Status, got.Stderr)
	}
	writeFile(t, filepath.Join(dir, "page.html"), got.Stdout)
	return got.Stdout
}

// textsOf returns the text of each match of a pattern's group, without its tags.
func textsOf(pattern, page string) (texts []string) {
	tags := regexp.MustCompile(`<[^>]*>`)
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(page, -1) {
		texts = append(texts, html.UnescapeString(tags.ReplaceAllString(match[1], "")))
	}
	return texts
}

func TestPageShowsTheSourceAsText(t *testing.T) {
	for _, flag := range []string{"--values", "--trivia"} {
		page := awkwardPage(t, t.TempDir(), flag)
		for pattern, want := range map[string][]string{
			`<div class="line"[^>]*>(.*)</div>`:  awkwardLines,
			`<title>(.*)</title>`:                {"Tokens of A&B.java"},
			`<mark class="error">(.*?)</mark>`:   {`\q`, `"one`, `  two"`, `#`},
			`<mark class="warning">(.*?)</mark>`: {"2147483648"},
			`<p class="message .*?"><b>(.*?)</b>`: {
				"2:25: error:", "2:34: error:", "3:17: warning:", "3:28: error:",
			},
			`(<span class="keyword" data-kind="CHAR".*?</span>)`: {"char"},
			`<tr><td>5:10</td>(<td>CHAR_LITERAL</td>.*?</td>)`:   {`CHAR_LITERAL'"'`},
			`(<script|<img|<link|url\(|@import)`:                 nil,
		} {
			if diff := cmp.Diff(want, textsOf(pattern, page)); diff != "" {
				t.Errorf("%s, %s (-want +got):\n%s", flag, pattern, diff)
			}
		}
	}
}

func TestSeveralFilesMakeOnePage(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "A.java"), "1\u200B# # \x1b\xff")
	writeFile(t, filepath.Join(dir, "Empty.java"), "")
	got := run(t, dir, command(t, "jmm-scan"), "--format=html", "--max-errors=1",
		"A.java", "Missing.java", "Empty.java")
	for pattern, want := range map[string][]string{
		`<(/?html)`:                          {"html", "/html"},
		`<h1>(.*)</h1>`:                      {"A.java", "Missing.java", "Empty.java"},
		`<div class="line"[^>]*>(.*)</div>`:  {`1\u200B# # \u001B\xFF`},
		`(note:.*) not shown`:                {"note: 4 more errors"},
		`<p class="message error"><b>(.*?)<`: {"1:2: error:", "error:"},
	} {
		if diff := cmp.Diff(want, textsOf(pattern, got.Stdout)); diff != "" || got.Status != 2 {
			t.Errorf("status %d, %s (-want +got):\n%s", got.Status, pattern, diff)
		}
	}
}
