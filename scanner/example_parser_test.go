package scanner_test

import (
	"fmt"

	"jmm/scanner"
	"jmm/token"
)

// parser reads this grammar by recursive descent, with a method for each rule.
// It returns the expression with parentheses round each operation.
//
//	sum     = product { ("+" | "-") product }
//	product = operand { ("*" | "/") operand }
//	operand = literal | identifier | "-" operand | "(" sum ")"
type parser struct {
	*scanner.Scanner
	err error // the first syntax error
}

func (p *parser) sum() string {
	tree := p.product()
	for p.Peek().Kind == token.PLUS || p.Peek().Kind == token.MINUS {
		tree = fmt.Sprintf("(%s %s %s)", tree, p.Next().Text, p.product())
	}
	return tree
}

func (p *parser) product() string {
	tree := p.operand()
	for p.Peek().Kind == token.STAR || p.Peek().Kind == token.DIV {
		tree = fmt.Sprintf("(%s %s %s)", tree, p.Next().Text, p.operand())
	}
	return tree
}

func (p *parser) operand() string {
	switch t := p.Next(); {
	case t.Kind.IsLiteral(), t.Kind == token.IDENTIFIER:
		return t.Text
	case t.Kind == token.MINUS:
		return "(-" + p.operand() + ")"
	case t.Kind == token.LPAREN:
		tree := p.sum()
		p.expect(token.RPAREN)
		return tree
	default:
		p.fail(t, "an operand")
		return ""
	}
}

func (p *parser) expect(kind token.Kind) {
	if t := p.Next(); t.Kind != kind {
		p.fail(t, kind.String())
	}
}

func (p *parser) fail(found token.Token, wanted string) {
	if p.err == nil {
		p.err = fmt.Errorf("%s: expected %s, but found %s", p.Position(found.Offset), wanted, found.Kind)
	}
}

// A parser for expressions, which looks one token ahead with Peek.
func Example_parser() {
	for _, src := range []string{"1 + 2 * -x", "(a - b - c) / 2.5", "(1 + 2", "3 * while", "4 # + 5"} {
		p := parser{Scanner: scanner.New(src, scanner.Options{Dialect: token.Java})}
		tree := p.sum()
		p.expect(token.EOF)
		switch {
		case len(p.Diagnostics()) > 0:
			fmt.Println(p.Diagnostics()[0])
		case p.err != nil:
			fmt.Println(p.err)
		default:
			fmt.Println(tree)
		}
	}
	// Output:
	// (1 + (2 * (-x)))
	// (((a - b) - c) / 2.5)
	// 1:7: expected RPAREN, but found EOF
	// 1:5: expected an operand, but found WHILE
	// 1:3: error: illegal character # (U+0023) [illegal-character]
}
