package parallel

import (
	"slices"
	"testing"
)

func TestMapShowsInOrderThoughJobsEndInReverse(t *testing.T) {
	ended := []chan bool{make(chan bool), make(chan bool), make(chan bool), make(chan bool)}
	close(ended[3])
	var shown []int
	results := Map([]int{0, 1, 2}, 3, func(n int) int {
		<-ended[n+1]
		defer close(ended[n])
		return 10 * n
	}, func(result int) { shown = append(shown, result) })
	if want := []int{0, 10, 20}; !slices.Equal(shown, want) || !slices.Equal(results, want) {
		t.Errorf("showed %v and returned %v, want %v", shown, results, want)
	}
}

func TestLargeOutputWaitsForItsTurn(t *testing.T) {
	var got, want []int
	for n := range 200 {
		want = append(want, n)
	}
	Run(len(want), 8, func(job *Job) Output {
		write := func() { got = append(got, job.Index) }
		if job.TakeTurn(job.Index%3 == 0) {
			write()
			return Output{Show: func() {}}
		}
		return Output{Show: write, Size: mostParked/2 + 1}
	})
	if !slices.Equal(got, want) {
		t.Errorf("the order is %v", got)
	}
}
