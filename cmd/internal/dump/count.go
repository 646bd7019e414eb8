package dump

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"jmm/cmd/internal/visible"
)

// Counts holds a number of tokens for each kind.
type Counts []int64

// Add adds other to c.
func (c Counts) Add(other Counts) {
	for kind, n := range other {
		c[kind] += n
	}
}

// Print writes a row for each kind that occurs, the commonest first, then the total.
func (c Counts) Print(out io.Writer, kinds []KindName) error {
	var found []int
	for kind, n := range c {
		if n > 0 {
			found = append(found, kind)
		}
	}
	slices.SortFunc(found, func(a, b int) int {
		return cmp.Or(cmp.Compare(c[b], c[a]), strings.Compare(kinds[a].Name, kinds[b].Name))
	})
	var rows []byte
	var total int64
	for _, kind := range found {
		rows = fmt.Appendf(rows, "%d %s\n", c[kind], visible.String(kinds[kind].Name))
		total += c[kind]
	}
	_, err := out.Write(fmt.Appendf(rows, "%d total\n", total))
	return err
}
