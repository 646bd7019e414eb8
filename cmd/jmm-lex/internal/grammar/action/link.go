package action

import (
	"iter"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

// link gives each name in the program its meaning. Roots are the pieces of code
// that the generated scanner itself runs.
func (p *program) link(roots []*function) {
	for _, f := range slices.Concat(roots, p.defined) {
		for n := range f.body.all() {
			p.linkNode(n, f)
		}
	}
	for n := range reach(roots...) {
		p.noteChange(n)
	}
	returned := map[string]bool{}
	for n := range p.results(roots...) {
		if v := n.variable; v != nil {
			returned[v.shortName()] = true
		}
	}
	s := settler{p, returned, map[*variable]bool{}}
	for _, v := range p.order {
		s.settle(v)
	}
	p.doubtWhatOthersChange()
}

func (p *program) linkNode(n *node, in *function) {
	switch {
	case n.op == opVariable && !n.variable.local:
		p.linkGlobal(n)
	case n.op == opCall && n.builtin == notBuiltin:
		p.linkCall(n, in)
	case n.op == opAssign && n.text == "" && n.kids[0].op == opVariable && p.wordNamed(n.kids[0].text) == currentState:
		*n = node{op: opCall, span: n.span, text: n.kids[0].text, builtin: begin, kids: []*node{nothing(), n.kids[1]}}
	case n.op == opReturn && in.name == "" && n.kids[0].op == opCall && p.isScan(n.kids[0]):
		*n = node{op: opReturn, span: n.span, text: goesOn, kids: []*node{nothing()}}
	}
}

// goesOn is the text of an opReturn that was "return yylex();". That only skips the match.
const goesOn = "yylex"

func (p *program) linkGlobal(n *node) {
	name := strings.TrimPrefix(n.variable.name, "std.")
	// Specs do declare flex's own names, as in "extern int yyleng;".
	switch b := p.wordNamed(name); {
	case b == notBuiltin || n.variable.declared && !strings.HasPrefix(name, "yy"):
	case b == matchText:
		n.variable = p.text
	default:
		*n = node{op: opCall, span: n.span, text: name, builtin: b, kids: []*node{nothing()}}
	}
}

func (p *program) linkCall(n *node, in *function) {
	receiver := n.kids[0]
	if receiver.op == opNothing && !p.isScan(n) {
		if n.function = p.overload(n, in); n.function != nil {
			return
		}
	}
	switch n.builtin = p.builtinNamed(n.text); {
	case p.isScan(n):
		n.builtin = scan
	case n.builtin == matchText:
		*n = node{op: opVariable, span: n.span, variable: p.text}
	case p.dialect == flex && n.builtin == input && receiver.op != opNothing:
		n.builtin = notBuiltin // a method of something else
	case n.builtin != notBuiltin:
	case library[n.text] != nil:
		n.builtin = inLibrary
	case p.dialect == javacc && receiver.text == "image" && receiver.op == opVariable:
		*n = node{op: opForget, span: n.span, kids: []*node{receiver}} // as by image.setLength(0)
	case printsByName(n):
		n.builtin = prints
	}
}

// overload returns the spec's own function for a call, or nil. Types are not
// known, so the number of arguments decides. Of two that fit, one usually calls
// the other, and not itself.
func (p *program) overload(call *node, caller *function) (best *function) {
	for _, f := range p.functions[call.text] {
		fits := len(f.params) == len(call.arguments())
		if fits && f != caller {
			return f
		} else if fits || best == nil {
			best = f
		}
	}
	return best
}

func (p *program) isScan(call *node) bool {
	return call.kids[0].op == opNothing && slices.Contains(p.scanNames, call.text) && p.functions[call.text] == nil
}

var (
	printingName = regexp.MustCompile(`(?i)print|error|warn|fatal|^(f?puts|f?putc|putchar|fwrite|(yy)?output|err|log)$|_err$`)
	quietName    = regexp.MustCompile(`(?i)^v?(a|s|sn)printf|strerror|^(get|has|is|clear|reset)`)
)

// printsByName reports whether a function from another file prints. Only its
// name can tell: printf, System.out.write, EM_error or ErrMsg.warn.
func printsByName(call *node) bool {
	if v := call.kids[0].variable; v != nil && (v.name == "System.out" || v.name == "System.err") {
		return true
	}
	return printingName.MatchString(call.text) && !quietName.MatchString(call.text)
}

// noteChange records what a node of the code that runs puts into variables.
func (p *program) noteChange(n *node) {
	if v := n.target(); v != nil {
		v.assigned = true
		if n.op == opAssign && n.text == "" && (n.kids[0].op == opVariable || isKindField(n.kids[0])) {
			v.sources = append(v.sources, n.kids[1])
		}
	}
	if f := n.function; f != nil {
		f.reached = true
		for i, arg := range n.arguments()[:min(len(f.params), len(n.arguments()))] {
			f.params[i].sources = append(f.params[i].sources, arg)
		}
	}
}

// isKindField reports whether n is the field that holds the kind of a token.
func isKindField(n *node) bool {
	return n.op == opField && slices.Contains([]string{"kind", "sym", "type", "tag", "token", "tokenType"}, n.text)
}

// results yields the expressions from which some code may take the kind of its
// token. For { k = A; if (x) k = B; return make(k); } they are A and B.
func (p *program) results(roots ...*function) iter.Seq[*node] {
	return func(yield func(*node) bool) {
		var queue []*node
		followed, seen := map[*function]bool{}, map[*variable]bool{}
		addReturns := func(f *function) {
			if !followed[f] {
				followed[f] = true
				for n := range f.body.all() {
					if n.op == opReturn {
						queue = append(queue, n.kids[0])
					}
				}
			}
		}
		for _, f := range roots {
			addReturns(f)
		}
		for n := range reach(roots...) {
			if p.dialect == javacc && n.op == opAssign && isKindField(n.kids[0]) {
				queue = append(queue, n.kids[1])
			}
		}
		for ; len(queue) > 0; queue = queue[1:] {
			switch n, v := queue[0], queue[0].variable; {
			case n.op == opChoice || n.op == opAssign || n.op == opBinary && n.text == ",":
				queue = append(queue, n.kids[1:]...)
			case n.function != nil:
				addReturns(n.function)
			case n.makesToken() && n.kindArguments() != nil:
				queue = append(queue, n.kindArguments()...)
			case v != nil && (v.local || v.assigned):
				if !seen[v] && v.first != nil {
					queue = append(queue, v.first)
				}
				if !seen[v] {
					queue, seen[v] = append(queue, v.sources...), true
				}
			case !yield(n):
				return
			}
		}
	}
}

// makesToken reports whether n calls code from another file. If an action returns
// the result, that code is taken to build a token, as new Symbol(sym.PLUS) does.
func (n *node) makesToken() bool {
	return n.op == opNew || n.op == opCall && n.function == nil && (n.builtin == notBuiltin || n.builtin == prints)
}

// kindArguments returns the arguments that may be the kind of the token that n makes.
func (n *node) kindArguments() (candidates []*node) {
	if receiver := n.kids[0].variable; receiver != nil && len(n.kids) == 1 && isUpper(receiver.shortName()) {
		return n.kids // as in Kind.PLUS.ordinal()
	}
	for i, arg := range n.arguments() {
		switch v := arg.variable; {
		case v != nil && !v.local && !v.assigned:
			_, isCommon := predefined[v.name] // the NULL of make(text, NULL) is no kind
			if v.looksLikeKind() && (i == 0 || !isCommon || v.name == "EOF") || i == 0 && v.parent != nil && v.isUndefined() {
				return []*node{arg}
			}
		case v != nil && v.holdsKind(map[*variable]bool{}):
			return []*node{arg}
		case v != nil && !v.local: // a counter, such as the line number
		case arg.op == opChoice, i == 0 && arg.op != opBinary:
			candidates = append(candidates, arg)
		}
	}
	return candidates
}

func (v *variable) looksLikeKind() bool { return isUpper(v.shortName()) }

// holdsKind reports whether a constant that looks like a kind is ever put into v.
func (v *variable) holdsKind(seen map[*variable]bool) bool {
	if v == nil || seen[v] {
		return false
	}
	if seen[v] = true; !v.local && !v.assigned {
		return v.looksLikeKind() || v.parent != nil && v.isUndefined()
	}
	return slices.ContainsFunc(v.sources, func(source *node) bool {
		isChoice := source.op == opChoice && (source.kids[1].variable.holdsKind(seen) || source.kids[2].variable.holdsKind(seen))
		return isChoice || source.variable.holdsKind(seen)
	})
}

// shortName returns the X of sym.X.
func (v *variable) shortName() string { return v.name[strings.LastIndexByte(v.name, '.')+1:] }

// isUndefined reports whether v can only be a constant from another file.
func (v *variable) isUndefined() bool {
	for ; v != nil; v = v.parent {
		if v.declared || v.assigned || v.indirect || slices.Contains([]string{"yylval", "yylloc"}, v.name) {
			return false
		}
	}
	return true
}

// A settler works out what each global starts as.
type settler struct {
	*program
	returned map[string]bool // the names that are kinds of token
	settled  map[*variable]bool
}

// predefined are the constants of C, Java and the generators. Those that have a
// name end the input if an action returns them.
var predefined = map[string]Value{
	"true": number(1), "TRUE": number(1), "false": number(0), "FALSE": number(0),
	"null": {sort: numeric, name: "EOF"}, "NULL": {sort: numeric, name: "EOF"}, "nullptr": {sort: numeric, name: "EOF"},
	"YY_NULL": {sort: numeric, name: "EOF"},
	"EOF":     {sort: numeric, n: -1, name: "EOF"}, "YYEOF": {sort: numeric, n: -1, name: "EOF"},
}

func (s settler) settle(v *variable) {
	if s.settled[v] {
		return
	}
	s.settled[v] = true
	name := v.shortName()
	state, isState := s.states[v.name]
	known, isPredefined := predefined[v.name]
	if s.returned[name] && (name == "TRUE" || name == "FALSE" || name == "NULL" && s.dialect != flex) {
		isPredefined = false // many languages have tokens of these names
	}
	switch {
	case v.opaque:
	case v.first != nil:
		for n := range v.first.all() {
			if n.variable != nil {
				s.settle(n.variable)
			}
		}
		v.initial = s.constant(v.first).stored()
		if !v.assigned && v.first.op != opNew && (isUpper(name) || v.initial.name == "" && v.initial.sort == numeric) {
			v.initial.name = name
		}
	case !v.isUndefined():
	case isState:
		v.initial = Value{sort: numeric, n: int64(state), name: name}
	case isPredefined:
		v.initial = known
	case strings.HasPrefix(v.name, "yy") && v.parent == nil: // such as yylineno
	case s.returned[name] || v.parent != nil || strings.ContainsFunc(name[:1], unicode.IsUpper):
		v.initial = s.symbol(name, s.returned[name])
	}
}

// firstSymbol is the number of the first symbol. It is beyond any that code
// computes, and so is also a guess that a limit such as MAX_LENGTH is large.
const firstSymbol = 1 << 40

// symbol returns the constant with a name.
func (p *program) symbol(name string, isKind bool) Value {
	v, ok := p.symbols[name]
	if !ok {
		v = Value{sort: symbol, n: firstSymbol + int64(len(p.symbols)), name: name, isKind: isKind}
		p.symbols[name] = v
	}
	return v
}

// doubtWhatOthersChange makes a global start as unknown if a function that no
// action calls, such as main, may give it another value.
func (p *program) doubtWhatOthersChange() {
	for _, f := range p.defined {
		if f.reached {
			continue
		}
		for n := range f.body.all() {
			v := n.target()
			if v == nil || v.local {
				continue
			}
			resets := n.op == opAssign && n.text == "" && binary("==", p.constant(n.kids[1]), v.initial) == number(1)
			v.setElsewhere = v.setElsewhere || !resets
		}
	}
	for _, v := range p.order {
		if v.setElsewhere {
			v.initial = Value{n: v.initial.n}
		}
	}
}

// constant returns the value of an expression outside any action, which must not
// change anything.
func (p *program) constant(n *node) (v Value) {
	if n.has(func(n *node) bool {
		return n.op == opCall || n.op == opAssign || n.op == opPostfix || n.op == opForget ||
			n.variable != nil && n.variable.local
	}) {
		return v
	}
	for part := range n.all() {
		part.traits |= needed
	}
	r := &run{program: p, budget: &budget{steps: maxSteps}, running: needed}
	r.attempt(func() { v = r.eval(n) })
	return v
}
