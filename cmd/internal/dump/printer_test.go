package dump

import (
	"strconv"
	"testing"
)

func TestDecimalAgreesWithStrconv(t *testing.T) {
	var d decimal
	for n := range 12000 {
		for _, n := range []int{n, n + 1, n * 7919} {
			if got := string(d.append(nil, n)); got != strconv.Itoa(n) {
				t.Fatalf("%d is written %s", n, got)
			}
		}
	}
}
