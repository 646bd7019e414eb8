package testgen

import (
	"slices"
	"strings"

	"jmm/cmd/jmm-lex/internal/automaton"
	"jmm/cmd/jmm-lex/internal/engine/search"
)

// A packer joins cases into as few files as it can, a case to a line where the
// grammar allows. Nothing that it adds changes how an earlier case scans, so a
// case such as an unclosed /* may keep later ones out of its file.
type packer struct {
	*deriver
	files    []*file
	maxFiles int

	leads   map[lead]string // what last served to get from a place to a start
	waiting [never][]testCase

	cases, leftOut, size int
}

type file struct {
	text  strings.Builder
	place search.Place
}

type lead struct {
	from string
	to   automaton.State
}

func newPacker(d *deriver, maxFiles int) *packer {
	return &packer{deriver: d, maxFiles: maxFiles, leads: map[lead]string{}}
}

// add takes a case, unless it has an error or does not do its job. One that
// would keep others out of its file waits until the end.
func (p *packer) add(c testCase) {
	switch end, ok := p.endingOf(c); {
	case !ok:
	case end.future == never:
		p.leftOut++
	case end.future == free:
		p.pack(c)
	default:
		p.waiting[end.future] = append(p.waiting[end.future], c)
		p.size += len(c.text)
	}
}

func (p *packer) pack(c testCase) {
	for _, f := range p.files {
		if p.addTo(f, c) {
			return
		}
	}
	if f := new(file); len(p.files) < p.maxFiles && p.addTo(f, c) {
		p.files = append(p.files, f)
		return
	}
	p.leftOut++
}

func (p *packer) addTo(f *file, c testCase) bool {
	write := func(before string, at search.Place) bool {
		after, ok := p.run(at, c)
		if !ok {
			return false
		}
		end := p.ending(after)
		if end.future != never {
			length, _ := f.text.WriteString(before + c.text + end.text)
			f.place, p.cases, p.size = end.place, p.cases+1, p.size+length
		}
		return end.future != never
	}
	if write("", f.place) {
		return true
	}
	key := lead{f.place.Key(), c.start}
	if before, ok := p.leads[key]; ok {
		if before == "" {
			return false // there is no way to that start
		}
		if at, _, ok := p.Append(f.place, before); ok && write(before, at) {
			return true
		}
	}
	reached := false
	for before, at := range p.Search(f.place) {
		reached = reached || slices.Contains(p.StartsAt(at), c.start)
		if before != "" && write(before, at) {
			p.leads[key] = before
			return true
		}
	}
	if !reached {
		p.leads[key] = ""
	}
	return false
}

// finish packs the cases that have waited, and returns the text of each file.
func (p *packer) finish() []string {
	for _, cases := range p.waiting {
		for _, c := range cases {
			p.pack(c)
		}
	}
	texts := make([]string, len(p.files))
	for i, f := range p.files {
		texts[i] = f.text.String()
	}
	return texts
}
