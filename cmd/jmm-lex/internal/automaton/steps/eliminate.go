package steps

import "jmm/cmd/jmm-lex/internal/automaton"

// Elimination shows each state that was removed, and the edges that took its place.
func Elimination(e *automaton.Elimination) string {
	var s sheet
	edges := func(edges []automaton.Edge) {
		for _, edge := range edges {
			s.line("  %s -> %s\t%v", e.Names.Name(edge.From), e.Names.Name(edge.To), edge.On)
		}
	}
	added := e.Names[len(e.Names)-2:]
	s.line("Add a new start %s and a new final state %s, and keep the states on a path between them.",
		added[0], added[1])
	edges(e.Edges)
	for _, removal := range e.Removals {
		if removal.Loop == nil {
			s.line("eliminate %s", e.Names.Name(removal.State))
		} else {
			s.line("eliminate %s, which loops on %v", e.Names.Name(removal.State), removal.Loop)
		}
		edges(removal.Changed)
	}
	return s.String()
}
