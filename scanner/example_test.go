package scanner_test

import (
	"fmt"

	"jmm/scanner"
	"jmm/token"
)

func Example() {
	s := scanner.New("n += 0x10; #", scanner.Options{Dialect: token.Java})
	for t := range s.All() {
		fmt.Println(s.Position(t.Offset), t.Kind, t.Text)
	}
	for _, d := range s.Diagnostics() {
		fmt.Println(d)
	}
	// Output:
	// 1:1 IDENTIFIER n
	// 1:3 PLUS_ASSIGN +=
	// 1:6 INT_LITERAL 0x10
	// 1:10 SEMI ;
	// 1:12: error: illegal character # (U+0023) [illegal-character]
}

func ExampleScanner_Mark() {
	s := scanner.New("f(x)", scanner.Options{})
	mark := s.Mark()
	first, second := s.Next(), s.Next()
	isCall := first.Kind == token.IDENTIFIER && second.Kind == token.LPAREN
	s.Reset(mark)
	fmt.Println(isCall, s.Next().Text)
	// Output: true f
}
