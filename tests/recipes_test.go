//go:build peers

package tests

import (
	"encoding/base64"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// These tests run the recipes of docs/grading.md. They need bash, a JDK and jq.

// javaScanner takes each run of characters between blanks for an identifier.
const javaScanner = `package jminusminus;

import java.nio.file.*;

public class Main {
    public static void main(String[] args) throws Exception {
        int line = 1;
        for (String text : Files.readAllLines(Path.of(args[1]))) {
            for (String word : text.split(" ")) System.out.println(line + "\t : <IDENTIFIER> = " + word);
            line++;
        }
        System.out.println(line + "\t : <EOF> = ");
        System.err.println("0 error(s)");
    }
}
`

// follow runs the recipe that holds a text, under the locale that containers have.
func follow(t *testing.T, dir, text string) {
	t.Helper()
	for _, block := range blocks(readFile(t, root, "docs", "grading.md"), "sh") {
		if strings.Contains(block, text) {
			if got := run(t, dir, "bash", "-c", "export LC_ALL=C GITHUB_OUTPUT=outputs\n"+block); got.Status != 0 {
				t.Fatalf("%+v", got)
			}
			return
		}
	}
	t.Fatalf("no recipe has %s", text)
}

// javaAssignment writes goldens and a submission that gets 1.5 of 2 for them.
func javaAssignment(t *testing.T, goldens, submission string) {
	t.Helper()
	writeFile(t, filepath.Join(goldens, "Names.java"), "a café\n")
	writeFile(t, filepath.Join(goldens, "Words.java"), "a\nif\n")
	if got := run(t, goldens, command(t, "jmm-scan"), "--update", "--lang=java", "."); got.Status != 0 {
		t.Fatalf("%+v", got)
	}
	writeFile(t, filepath.Join(submission, "src/jminusminus/Main.java"), javaScanner)
	writeFile(t, filepath.Join(submission, "src/jminusminus/JavaCCMain.java"), "this does not compile")
}

func TestRecipeForJavaScanners(t *testing.T) {
	dir := t.TempDir()
	javaAssignment(t, filepath.Join(dir, "goldens"), filepath.Join(dir, "class/ann"))
	writeFile(t, filepath.Join(dir, "class/bo/src/jminusminus/Main.java"), "class {")
	follow(t, dir, "jmm-grade goldens class/*/")
	want := "submission,goldens,total,max\nann,1.5,1.5,2\nbo,0,0,2\n"
	if diff := cmp.Diff(want, readFile(t, dir, "marks.csv")); diff != "" {
		t.Error(diff)
	}
}

func TestRecipeForHandouts(t *testing.T) {
	dir := t.TempDir()
	must(t, os.CopyFS(filepath.Join(dir, "testdata/exercises"), os.DirFS(filepath.Join(root, "testdata/exercises"))))
	handout(t, filepath.Join(dir, "class/ann"), "--solved", "2.10,2.11,2.12,2.15")
	handout(t, filepath.Join(dir, "class/bo"), "--solved", "2.10")
	follow(t, dir, "go build ./cmd/jmm-scan")
	ann, bo := readFile(t, dir, "feedback/ann.txt"), readFile(t, dir, "feedback/bo.txt")
	if strings.Contains(ann, "FAIL") || strings.Contains(ann, ": 0 of") ||
		strings.Contains(bo, "FAIL 2.10") || !strings.Contains(bo, "FAIL 2.11") {
		t.Errorf("%s\n%s", ann, bo)
	}
}

type gradedTests struct {
	Status   string
	MaxScore float64 `json:"max_score"`
	Tests    []gradedTest
}

type gradedTest struct {
	Name, Status string
	Score        float64
}

func TestRecipeForGradescope(t *testing.T) {
	dir := t.TempDir()
	javaAssignment(t, filepath.Join(dir, "source/goldens"), filepath.Join(dir, "submission"))
	must(t, os.Symlink(command(t, "jmm-grade"), filepath.Join(dir, "source/jmm-grade")))
	follow(t, dir, "# run_autograder")
	var got gradedTests
	must(t, json.Unmarshal([]byte(readFile(t, dir, "results/results.json")), &got))
	want := []gradedTest{{"Names.java", "passed", 1}, {"Words.java", "failed", 0.5}}
	if diff := cmp.Diff(want, got.Tests); diff != "" {
		t.Error(diff)
	}
}

func TestRecipeForGitHubClassroom(t *testing.T) {
	dir := t.TempDir()
	javaAssignment(t, filepath.Join(dir, ".grading/goldens"), dir)
	must(t, os.Symlink(command(t, "jmm-grade"), filepath.Join(dir, ".grading/jmm-grade")))
	follow(t, dir, "# .grading/grade.sh")
	data, err := base64.StdEncoding.DecodeString(strings.TrimPrefix(readFile(t, dir, "outputs"), "result="))
	must(t, err)
	var got gradedTests
	must(t, json.Unmarshal(data, &got))
	want := gradedTests{"fail", 2, []gradedTest{{"Names.java", "pass", 1}, {"Words.java", "fail", 0.5}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
