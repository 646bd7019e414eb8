//go:build peers

package grammar

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"jmm/tests/internal/harness"
)

// A trial is a folder with a grammar and inputs named *.in. Beside each input a
// peer writes NAME.in.out, with a row for each token: its kind, its place and its
// text in hexadecimal, between tabs. A peer that stops at an error ends with "error".
type trial struct{ dir, grammar string }

func newTrial(t *testing.T, parent, name, grammar, source string) trial {
	t.Helper()
	tr := trial{filepath.Join(parent, name), grammar}
	check(t, os.Mkdir(tr.dir, 0o777))
	tr.write(t, grammar, source)
	return tr
}

func (tr trial) write(t *testing.T, name, text string) {
	t.Helper()
	check(t, os.WriteFile(filepath.Join(tr.dir, name), []byte(text), 0o666))
}

// addRandomInputs writes short texts, of few characters so that rules match often.
func (tr trial) addRandomInputs(t *testing.T, random *rand.Rand, pieces ...string) {
	for i := range 12 {
		text := ""
		for range random.IntN(40) {
			text += pick(random, pieces...)
		}
		tr.write(t, fmt.Sprintf("%d.in", i), text)
	}
}

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

// A record is a token or a diagnostic in the JSON format.
type record struct {
	File, Kind, Text, Severity, Code string
	Line, Col, Start                 int
}

func decodeRecords(t *testing.T, data *bytes.Buffer) map[string][]record {
	byFile := map[string][]record{}
	for decoder := json.NewDecoder(data); decoder.More(); {
		var r record
		check(t, decoder.Decode(&r))
		byFile[r.File] = append(byFile[r.File], r)
	}
	return byFile
}

// A peer says how its rows differ from our tokens.
type peer struct {
	place        func(record) string
	stopsAtError bool
}

// compare checks our tokens against the peer's, and returns how many there were.
func (p peer) compare(t *testing.T, tr trial) (count int) {
	t.Helper()
	var stdout, stderr bytes.Buffer
	cmd := exec.Command(harness.Exe(bin, "jmm-lex"), "scan", tr.grammar, "--format", "json", "--max-errors", "0",
		"--suffix", ".in", ".")
	cmd.Dir, cmd.Stdout, cmd.Stderr = tr.dir, &stdout, &stderr
	shown := func() string { return fmt.Sprintf("%.3000s", read(t, filepath.Join(tr.dir, tr.grammar))) }
	if _ = cmd.Run(); cmd.ProcessState.ExitCode() > 1 {
		t.Errorf("%s\n%s", &stderr, shown())
		return 0
	}
	tokens, diagnostics := decodeRecords(t, &stdout), decodeRecords(t, &stderr)
	for _, input := range glob(t, tr.dir, "*.in") {
		name := filepath.Base(input)
		got, want := p.rows(tokens[name], diagnostics[name]), strings.FieldsFunc(read(t, input+".out"),
			func(r rune) bool { return r == '\n' })
		for i := range max(len(got), len(want)) {
			if i >= len(got) || i >= len(want) || got[i] != want[i] {
				t.Errorf("%s, token %d: got %q, want %q\ninput %.300q\n%s", input, i, got[i:min(i+2, len(got))],
					want[i:min(i+2, len(want))], read(t, input), shown())
				return count
			}
		}
		count += len(got)
	}
	return count
}

func (p peer) rows(tokens, diagnostics []record) (rows []string) {
	errorAt := -1
	for _, d := range diagnostics {
		if p.stopsAtError && errorAt < 0 && d.Severity == "error" && d.Code != "error-token" {
			errorAt = d.Start
		}
	}
	for _, r := range tokens {
		if r.Kind == "EOF" || errorAt >= 0 && r.Start >= errorAt && (r.Text != "" || r.Start > errorAt) {
			break
		}
		rows = append(rows, r.Kind+"\t"+p.place(r)+"\t"+hex.EncodeToString([]byte(r.Text)))
	}
	if errorAt >= 0 {
		rows = append(rows, "error")
	}
	return rows
}

func offset(r record) string { return fmt.Sprint(r.Start) }

// runJava runs a driver in testdata on some trials, all in one JVM.
func runJava(t *testing.T, driver, jar string, trials []trial) {
	t.Helper()
	jdk, err := harness.FindJDK()
	check(t, err)
	classes := t.TempDir()
	run(t, "testdata", jdk.Tool("javac"), "-cp", jar, "-d", classes, "Trials.java", driver+".java")
	args := []string{"-cp", classes + string(filepath.ListSeparator) + jar, "-Xss16m", "-XX:TieredStopAtLevel=1",
		driver}
	for _, tr := range trials {
		args = append(args, filepath.Join(tr.dir, tr.grammar))
	}
	run(t, "", jdk.Tool("java"), args...)
}

// A notation writes random patterns.
type notation struct {
	atoms  []string
	space  string
	repeat []string // what may follow parentheses, and cannot match nothing
	maybe  []string // and what can
}

// pattern returns one that cannot match the empty string.
func (n notation) pattern(random *rand.Rand, depth int) string {
	if depth == 0 {
		return pick(random, n.atoms...)
	}
	x, y := n.pattern(random, depth-1), n.pattern(random, random.IntN(depth))
	maybe := "(" + x + ")" + pick(random, n.maybe...)
	return pick(random, x+n.space+y, "("+x+"|"+y+")", "("+x+")"+pick(random, n.repeat...), maybe+n.space+y,
		y+n.space+maybe)
}
