package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"jmm/diag"
	"jmm/scanner"
	"jmm/tests/internal/harness"
	"jmm/token"
)

func init() {
	suites["scanner"] = benchScanner
	suites["variants"] = benchVariants
	suites["linear"] = benchLinear
}

// LastToken records each token's kind, line and span, as the C peers do.
var LastToken struct{ Kind, Line, Start, End int }

// scanOnce times one pass of the library over text in memory.
func scanOnce(name, src string) contestant {
	return contestant{name, func() (lap, error) {
		start := time.Now()
		count := countTokens(src)
		return lap{time.Since(start), count}, nil
	}}
}

// countTokens is no closure, since in one the compiler leaves even Token.End as a call.
//
//go:noinline
func countTokens(src string) (count int) {
	s := scanner.New(src, scanner.Options{Dialect: token.Java, Report: func(diag.Diagnostic) {}})
	for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
		LastToken.Kind, LastToken.Line, LastToken.Start, LastToken.End = int(t.Kind), int(t.Line), t.Offset, t.End()
		count++
	}
	return count
}

// handWritten is the library on Java text. Like the C peers, it gets seven passes.
func handWritten(name, src string) contestant { return bestOf(7, scanOnce(name, src)) }

// javaBaseText returns the path and the text of java.base as one file.
func (s *session) javaBaseText() (path, src string, err error) {
	if path, err = s.javaBase(); err != nil {
		return "", "", err
	}
	data, err := os.ReadFile(path)
	return path, string(data), err
}

func benchScanner(s *session) error {
	path, src, err := s.javaBaseText()
	if err != nil {
		return err
	}
	jdk, err := harness.FindJDK()
	if err != nil {
		return err
	}
	peers := map[string]string{}
	for _, name := range []string{"re2c", "flex", "getchar"} {
		if peers[name], err = s.peer(name); err != nil {
			return err
		}
	}
	if err := s.race(fmt.Sprintf("java.base of JDK %d as one file (%.1f MB), in memory, one core", jdk.Version, float64(len(src))/1e6),
		handWritten("scanner", src),
		selfTimed("re2c -b", "", peers["re2c"], path),
		selfTimed("flex -Cf", "", peers["flex"], path),
		selfTimed("getchar loop", "", peers["getchar"], path),
		selfTimed("javac", path, jdk.Tool("java"), harness.JavacTokens(s.root, "bench")...),
	); err != nil {
		return err
	}

	bare, barePath := rewrite(src, token.COMMENT, func(string) string { return " " }), filepath.Join(s.dir, "Bare.java")
	if err := os.WriteFile(barePath, []byte(bare), 0o666); err != nil {
		return err
	}
	return s.race(fmt.Sprintf("the same without comments (%.1f MB)", float64(len(bare))/1e6),
		handWritten("scanner", bare), selfTimed("re2c -b", "", peers["re2c"], barePath))
}

func benchVariants(s *session) error {
	_, src, err := s.javaBaseText()
	if err != nil {
		return err
	}
	tabs := rewrite(src, token.WHITESPACE, func(text string) string {
		indent := strings.LastIndexByte(text, '\n') + 1
		if indent == 0 {
			return text
		}
		return text[:indent] + strings.ReplaceAll(text[indent:], "    ", "\t")
	})
	return s.race("java.base as other people write it",
		handWritten("plain", src),
		handWritten("CRLF line ends", strings.ReplaceAll(src, "\n", "\r\n")),
		handWritten("tabs for indentation", tabs),
		handWritten("CJK comments", rewrite(src, token.COMMENT, toCJK)))
}

// toCJK puts an ideograph for up to three letters, which about keeps the size in bytes.
func toCJK(comment string) string {
	var b strings.Builder
	letters := 0
	for _, c := range comment {
		if c|0x20 < 'a' || c|0x20 > 'z' {
			b.WriteRune(c)
			letters = 0
		} else if letters++; letters%3 == 1 {
			b.WriteRune('一' + c*131)
		}
	}
	return b.String()
}

// rewrite returns src with each token of a kind replaced.
func rewrite(src string, kind token.Kind, replace func(string) string) string {
	var b strings.Builder
	for t := range scanner.New(src, scanner.Options{Dialect: token.Java, Trivia: true}).All() {
		if t.Kind == kind {
			t.Text = replace(t.Text)
		}
		b.WriteString(t.Text)
	}
	return b.String()
}

// hostile are texts that, repeated on one line, have made scanners quadratic.
var hostile = []string{"a+", "# ", `"`, "'", `\`, `\u`, "/*", "/* ", "0", "7", "1_", `"”\`, `//\u000a`, "//\r"}

func benchLinear(s *session) error {
	command, err := s.command("jmm-scan")
	if err != nil {
		return err
	}
	rows := []string{"repeated\tlanguage\t5 MB\t50 MB\tratio"}
	for _, unit := range hostile {
		for _, lang := range []string{"j--", "java"} {
			var sizes []contestant
			for _, size := range []int{5e6, 50e6} {
				path := filepath.Join(s.dir, fmt.Sprint(size, ".java"))
				if err := os.WriteFile(path, []byte(strings.Repeat(unit, size/len(unit))), 0o666); err != nil {
					return err
				}
				sizes = append(sizes, allowingErrors(process(unit, command, "--lang", lang, path)))
			}
			best, err := (&session{rounds: 1}).measure(sizes...)
			if err != nil {
				return err
			}
			rows = append(rows, fmt.Sprintf("%q\t%s\t%s\t%s\t%.1f", unit, lang, milliseconds(best[0].took), milliseconds(best[1].took), ratio(best[1].took, best[0].took)))
		}
	}
	return printTable("jmm-scan on hostile input, one round: linear time is a ratio of 10", rows)
}
