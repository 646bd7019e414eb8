package steps

import (
	"context"
	_ "embed"
	"errors"
	"html/template"
	"io"
	"regexp"
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/automaton/format"
	"jmm/cmd/jmm-lex/internal/regex"
)

//go:embed page.html
var source string

var layout = template.Must(template.New("page").Funcs(template.FuncMap{"splitAfter": strings.SplitAfter}).Parse(source))

// A Derivation is what a page shows.
type Derivation struct {
	Title string
	Expr  *regex.Node // nil if it starts from a stored automaton
	NFA   *automaton.NFA
	DFA   *automaton.DFA
}

// content is a Derivation made ready for the template.
type content struct {
	Title             string
	Tree              *picture
	NFA, DFA, Minimal stage
	Stages            []Stage
	StagesNote        string
	StartSet          string // whose closure is the DFA's start
}

// A stage is one automaton, as a picture and as a table.
type stage struct {
	Picture picture
	Symbols []string
	Rows    []row
}

type row struct {
	Name, Role, Of string
	Cells          []cell
}

// A cell is a move to a state, by way of a symbol or of some NFA states.
type cell struct{ Via, To string }

type picture struct {
	SVG     template.HTML
	Missing error // why there is no SVG
}

// WritePage writes the page. A picture that cannot be drawn, for want of Graphviz
// or for its size, gives way to a note and is reported in missing.
func WritePage(ctx context.Context, w io.Writer, d Derivation) (missing []error, err error) {
	minimal := automaton.Minimize(d.DFA)
	c := content{Title: d.Title, StartSet: d.NFA.Names.Set(d.NFA.Starts)}
	c.NFA, c.DFA, c.Minimal = nfaStage(d.NFA), dfaStage(d.DFA, d.NFA.Names), dfaStage(minimal, nil)
	for _, step := range automaton.SubsetSteps(d.NFA, d.DFA) {
		if step.To != automaton.Dead {
			c.DFA.Rows[step.From].Cells[step.On].Via = d.NFA.Names.Set(step.Targets)
		}
	}
	c.Stages, c.StagesNote = Stages(d.DFA, nil)

	pictures := []*picture{&c.NFA.Picture, &c.DFA.Picture, &c.Minimal.Picture}
	for i, v := range []automaton.View{d.NFA.View(), d.DFA.View(), minimal.View()} {
		*pictures[i] = newPicture(format.SVG(ctx, v))
	}
	if d.Expr != nil {
		c.Tree = new(newPicture(format.TreeSVG(ctx, automaton.Fragments(d.Expr))))
		pictures = append(pictures, c.Tree)
	}
	for _, p := range pictures {
		switch {
		case p.Missing == nil:
		case !errors.Is(p.Missing, format.ErrNoGraphviz) && !errors.Is(p.Missing, format.ErrTooLarge):
			return nil, p.Missing
		case !slices.ContainsFunc(missing, func(e error) bool { return e.Error() == p.Missing.Error() }):
			missing = append(missing, p.Missing)
		}
	}
	return missing, layout.Execute(w, c)
}

// Every picture has the same ids, and tooltips that name Graphviz's nodes.
var graphvizOnly = regexp.MustCompile(` id="[a-z]+[0-9]+"|<title>[^<]*</title>\n|<!--[^\n]*-->\n`)

func newPicture(svg []byte, err error) picture {
	return picture{template.HTML(graphvizOnly.ReplaceAll(svg, nil)), err} // Graphviz has escaped the labels
}

func nfaStage(n *automaton.NFA) stage {
	var st stage
	for s := range automaton.State(n.Len()) {
		r := row{Name: n.Names.Name(s), Role: Role(n.View(), s)}
		for _, m := range n.Moves[s] {
			r.Cells = append(r.Cells, cell{m.Label(), n.Names.Name(m.To)})
		}
		st.Rows = append(st.Rows, r)
	}
	return st
}

func dfaStage(d *automaton.DFA, ofNames automaton.Names) stage {
	var st stage
	for _, class := range d.Classes {
		st.Symbols = append(st.Symbols, class.Label())
	}
	v := d.View()
	for s := range automaton.State(d.Len()) {
		r := row{Name: v.Names.Name(s), Role: Role(v, s), Of: ofNames.Set(d.Of[s])}
		for _, to := range d.Row(s) {
			if to == automaton.Dead {
				r.Cells = append(r.Cells, cell{})
			} else {
				r.Cells = append(r.Cells, cell{To: v.Names.Name(to)})
			}
		}
		st.Rows = append(st.Rows, r)
	}
	return st
}
