package suite

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"

	"jmm/cmd/internal/golden"
	"jmm/cmd/internal/source"
)

// rule is what the files called points say of one folder's cases.
type rule struct {
	total     float64
	totalFrom string // the folder whose cases share total; "" if each case is worth 1
	hidden    bool
}

// ruleFor reads the points files from dir up to root. The nearest total counts,
// and a folder is hidden if any folder above it is.
func ruleFor(root, dir string) (r rule, err error) {
	for ; ; dir = filepath.Dir(dir) {
		file, err := readPoints(filepath.Join(root, dir))
		if err != nil {
			return r, err
		}
		if r.hidden = r.hidden || file.hidden; r.totalFrom == "" {
			r.total, r.totalFrom = file.total, file.totalFrom
		}
		if dir == "." {
			return r, nil
		}
	}
}

var amount = regexp.MustCompile(`^(\d{1,9}(\.\d*)?|\.\d+)$`)

// readPoints returns what the points file in one folder says, if there is one.
func readPoints(folder string) (r rule, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return r, fmt.Errorf("%s: %w", folder, source.Cause(err))
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		if entry.IsDir() || strings.TrimSuffix(strings.ToLower(entry.Name()), ".txt") != "points" {
			continue
		}
		if entry.Name() != "points" { // to pass over it would show hidden cases to the students
			return r, fmt.Errorf("%s: rename this file to points, with no extension", path)
		}
		if r, err = parsePoints(path); err != nil {
			return r, fmt.Errorf("%s: %w", path, source.Cause(err))
		}
	}
	return r, nil
}

func parsePoints(path string) (r rule, err error) {
	const advice = "it may hold one number, such as 10 or 2.5, and the word hidden"
	words, err := golden.ReadWords(path)
	if err == nil && len(words) == 0 {
		err = errors.New("the file is empty; " + advice)
	}
	for _, word := range words {
		switch {
		case strings.EqualFold(word, "hidden"):
			r.hidden = true
		case amount.MatchString(word) && r.totalFrom == "":
			r.total, err = strconv.ParseFloat(word, 64)
			r.totalFrom = filepath.Dir(path)
		default:
			return r, fmt.Errorf("cannot use %q; %s", word, advice)
		}
	}
	return r, err
}
