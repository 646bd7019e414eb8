package suite

import (
	"os"
	"path/filepath"

	"jmm/cmd/internal/points"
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
		file, err := points.Read(filepath.Join(root, dir))
		if err != nil {
			return r, err
		}
		if r.hidden = r.hidden || file.Hidden; file.HasTotal && r.totalFrom == "" {
			r.total, r.totalFrom = file.Total, dir
		}
		if dir == "." {
			r.hidden = r.hidden || isInsideHidden(root)
			return r, nil
		}
	}
}

// isInsideHidden keeps the cases of secret/loops hidden when only that part is
// graded. A file above root may have nothing to do with us, so its faults are no error.
func isInsideHidden(root string) bool {
	dir, err := filepath.Abs(root)
	for err == nil && dir != filepath.Dir(dir) {
		dir = filepath.Dir(dir)
		if info, missing := os.Stat(filepath.Join(dir, "points")); missing != nil || !info.Mode().IsRegular() {
			continue
		}
		if file, _ := points.Read(dir); file.Hidden {
			return true
		}
	}
	return false
}
