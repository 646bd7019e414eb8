// Package steps writes out the steps of each algorithm as a student would.
package steps

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/regex"
)

// The working grows with the square of an automaton, and is meant to be read.
const (
	maxStates = 1000
	maxMoves  = 20_000
)

// Check returns an error if the working for any of views would be too long.
func Check(views ...automaton.View) error {
	for _, v := range views {
		moves := 0
		for s := range automaton.State(min(v.Len(), maxStates)) {
			moves += len(v.Moves(s))
		}
		if v.Len() > maxStates || moves > maxMoves {
			return fmt.Errorf("the working is too long to show: the limit is automata of %d states and %d moves", maxStates, maxMoves)
		}
	}
	return nil
}

// A sheet collects lines of working. Tabs in them line up as columns.
type sheet struct{ lines []string }

func (s *sheet) line(format string, args ...any) {
	s.lines = append(s.lines, fmt.Sprintf(format, args...))
}

func (s *sheet) String() string {
	var aligned, trimmed strings.Builder
	columns := tabwriter.NewWriter(&aligned, 0, 0, 2, ' ', 0)
	fmt.Fprintln(columns, strings.Join(s.lines, "\n"))
	_ = columns.Flush() // a strings.Builder cannot fail
	for line := range strings.Lines(aligned.String()) {
		trimmed.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return trimmed.String()
}

// Thompson lists the constructs of an expression, innermost first, each with
// the states and moves that it adds.
func Thompson(n *automaton.NFA, root automaton.Fragment) string {
	var s sheet
	s.line("construct\tstart\tfinal\tadds")
	var add func(f automaton.Fragment)
	add = func(f automaton.Fragment) {
		for _, part := range f.Parts {
			add(part)
		}
		if f.Expr.Op == regex.OpRepeat && f.Expr.Min == 1 && f.Expr.Max == 1 {
			return // it adds nothing, so no limit on states bounds how many there are
		}
		s.line("%s\t%d\t%d\t%s", brief(f.Expr), f.Start, f.Final, strings.Join(addedMoves(n, f), ", "))
	}
	add(root)
	return s.String()
}

// addedMoves returns the moves that f's own construct made: those that leave
// its start or a part's final state, and stay inside it.
func addedMoves(n *automaton.NFA, f automaton.Fragment) []string {
	var sources []automaton.State
	if len(f.Parts) == 0 || f.Start != f.Parts[0].Start {
		sources = append(sources, f.Start)
	}
	for _, part := range f.Parts {
		if part.Final != f.Final {
			sources = append(sources, part.Final)
		}
	}
	var moves []string
	for _, from := range sources {
		for _, m := range n.Moves[from] {
			moves = append(moves, fmt.Sprintf("%d -%s-> %d", from, m.Label(), m.To))
		}
	}
	return moves
}

func brief(expr *regex.Node) string {
	const longest = 40
	text := []rune(expr.String())
	if len(text) > longest {
		return string(text[:longest-1]) + "…"
	}
	return string(text)
}

// Subset shows each move and closure by which d was made from n. It calls the
// states of d s0, s1 and so on, to tell them from those of n.
func Subset(n *automaton.NFA, d *automaton.DFA) string {
	var s sheet
	s.line("s0 = ε-closure(%s) = %s", n.Names.Set(n.Starts), n.Names.Set(d.Of[0]))
	for _, step := range automaton.SubsetSteps(n, d) {
		if step.On == 0 {
			s.line("")
		}
		move := fmt.Sprintf("move(s%d, %s) = %s", step.From, d.Classes[step.On].Label(), n.Names.Set(step.Targets))
		if step.To == automaton.Dead {
			s.line("%s", move)
			continue
		}
		news := ""
		if step.New {
			news = ", new"
		}
		s.line("%s\tε-closure = %s = s%d%s", move, n.Names.Set(d.Of[step.To]), step.To, news)
	}
	s.line("")
	for state, of := range d.Of {
		for _, member := range of {
			if n.Accept[member] != automaton.NoRule {
				s.line("s%d accepts, because it holds %s", state, n.Names.Name(member))
				break
			}
		}
	}
	return strings.TrimRight(s.String(), "\n") + "\n"
}

// Table shows d as a table of moves, with a dash for the dead state.
func Table(d *automaton.DFA, names automaton.Names) string {
	var s sheet
	heading := []string{"state"}
	for _, class := range d.Classes {
		heading = append(heading, class.Label())
	}
	s.line("%s\t", strings.Join(heading, "\t"))
	for state := range automaton.State(d.Len()) {
		row := []string{names.Name(state)}
		for _, to := range d.Row(state) {
			if to == automaton.Dead {
				row = append(row, "-")
			} else {
				row = append(row, names.Name(to))
			}
		}
		s.line("%s\t%s", strings.Join(row, "\t"), Role(d.View(), state))
	}
	return s.String()
}

// Product shows a DFA made by Intersect or Complement, naming each state after
// those that it stands for.
func Product(d *automaton.DFA) string {
	names := make(automaton.Names, d.Len())
	for s, of := range d.Of {
		if names[s] = automaton.Names(nil).Name(of[0]); len(of) == 2 {
			names[s] = fmt.Sprintf("(%d,%d)", of[0], of[1])
		}
	}
	return Table(d, names)
}

// Role says whether a state is the start, accepts, or both.
func Role(v automaton.View, s automaton.State) string {
	var roles []string
	if s == v.Start {
		roles = append(roles, "start")
	}
	if v.Accept[s] != automaton.NoRule {
		roles = append(roles, "accepts")
	}
	return strings.Join(roles, ", ")
}
