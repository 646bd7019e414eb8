package main

import (
	"fmt"
	"os"
	"path/filepath"

	"jmm/tests/internal/harness"
)

func init() { suites["generated"] = generatedSuite }

// generatedDriver times a generated scanner as tests/peers/driver.h times a peer.
const generatedDriver = `package main

import (
	"fmt"
	"os"
	"time"
)

var lastToken Token

func main() {
	data, err := os.ReadFile(os.Args[1])
	if err != nil {
		panic(err)
	}
	src, best, count := string(data), time.Hour, 0
	for range 7 {
		start := time.Now()
		count = 0
		s := New(src)
		for t := s.Next(); t.Kind != EOF; t = s.Next() {
			lastToken = t
			count++
		}
		best = min(best, time.Since(start))
	}
	fmt.Printf("%d tokens %.4f s\n", count, best.Seconds())
}
`

func generatedSuite(s *session) error {
	path, src, err := s.javaBaseText()
	if err != nil {
		return err
	}
	flex, err := s.peer("flex")
	if err != nil {
		return err
	}
	contestants := []contestant{selfTimed("flex -Cf", "", flex, path), s.library("hand-written", kernels()[0], path)}
	for _, style := range []string{"switch", "table"} {
		program, err := s.generated(style)
		if err != nil {
			return err
		}
		contestants = append(contestants, selfTimed("gen java --style "+style, "", program, path))
	}
	return s.race(fmt.Sprintf("Generated scanners on java.base as one file (%.1f MB), in memory, one core",
		float64(len(src))/1e6), contestants...)
}

// generated builds the scanner of the grammar java in a style, and returns its path.
func (s *session) generated(style string) (string, error) {
	lex, err := s.command("jmm-lex")
	if err != nil {
		return "", err
	}
	return s.once(harness.Exe("", style), func(program string) error {
		if err := os.WriteFile(filepath.Join(s.dir, "driver.go"), []byte(generatedDriver), 0o666); err != nil {
			return err
		}
		if _, err := harness.Output(s.dir, lex, "gen", "java", "--style", style,
			"--package", "main", "-o", style+".go"); err != nil {
			return err
		}
		_, err := harness.Output(s.dir, "go", "build", "-o", program, "driver.go", style+".go")
		return err
	})
}
