package main

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"text/tabwriter"
	"time"
)

// lap is one measurement.
type lap struct {
	took   time.Duration
	tokens int // 0 if the contestant does not count them
}

type contestant struct {
	name string
	run  func() (lap, error)
}

// race prints each contestant's best time, and its ratio to the first's.
func (s *session) race(title string, contestants ...contestant) error {
	best, err := s.measure(contestants...)
	if err != nil {
		return err
	}
	rows := []string{"\ttime\ttimes as long as the first\ttimes as fast\ttokens"}
	for i, c := range contestants {
		if best[i].tokens != 0 && best[0].tokens != 0 && best[i].tokens != best[0].tokens {
			return fmt.Errorf("%s counts %d tokens, but %s counts %d", c.name,
				best[i].tokens, contestants[0].name, best[0].tokens)
		}
		tokens := ""
		if best[i].tokens != 0 {
			tokens = fmt.Sprint(best[i].tokens)
		}
		rows = append(rows, fmt.Sprintf("%s\t%s\t%.2f\t%.2f\t%s",
			c.name, milliseconds(best[i].took), ratio(best[i].took, best[0].took),
			ratio(best[0].took, best[i].took), tokens))
	}
	return printTable(title, rows)
}

// measure returns each contestant's best lap. They take turns, so that a busy
// moment on the machine does not fall on one of them alone.
func (s *session) measure(contestants ...contestant) ([]lap, error) {
	best := make([]lap, len(contestants))
	for round := range s.rounds {
		for i, c := range contestants {
			l, err := c.run()
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.name, err)
			}
			if round == 0 || l.took < best[i].took {
				best[i] = l
			}
		}
	}
	return best, nil
}

// process times a whole program, whose output goes to the null device.
func process(name, program string, args ...string) contestant {
	return contestant{name, func() (lap, error) {
		cmd := exec.Command(program, args...)
		start := time.Now()
		err := cmd.Run()
		return lap{took: time.Since(start)}, err
	}}
}

// selfTimed runs a program that times itself and prints "N tokens SECONDS s".
func selfTimed(name, stdin, program string, args ...string) contestant {
	return contestant{name, func() (l lap, err error) {
		cmd := exec.Command(program, args...)
		cmd.Stdin, cmd.Stderr = strings.NewReader(stdin), os.Stderr
		out, err := cmd.Output()
		if err != nil {
			return lap{}, err
		}
		var seconds float64
		_, err = fmt.Sscanf(string(out), "%d tokens %f s", &l.tokens, &seconds)
		l.took = time.Duration(seconds * float64(time.Second))
		return l, err
	}}
}

// bestOf gives a contestant several tries in each round.
func bestOf(tries int, c contestant) contestant {
	return contestant{c.name, func() (lap, error) {
		best, err := (&session{rounds: tries}).measure(c)
		if err != nil {
			return lap{}, err
		}
		return best[0], nil
	}}
}

// printTable prints rows whose cells are separated by tabs.
func printTable(title string, rows []string) error {
	fmt.Printf("\n%s\n", title)
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)
	for _, row := range rows {
		fmt.Fprintln(w, "  "+row)
	}
	return w.Flush()
}

func milliseconds(d time.Duration) string { return fmt.Sprintf("%.1f ms", d.Seconds()*1000) }
func ratio(a, b time.Duration) float64    { return a.Seconds() / b.Seconds() }
