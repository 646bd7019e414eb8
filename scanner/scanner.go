// Package scanner splits j-- or Java source text into tokens.
//
// Make a [Scanner] with [New], and call [Scanner.Next] until it returns EOF:
//
//	s := scanner.New("int x = 1;", scanner.Options{Dialect: token.Java})
//	for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
//		fmt.Println(s.Position(t.Offset), t.Kind, t.Text)
//	}
//	for _, d := range s.Diagnostics() {
//		fmt.Println(d.Pos, d.Message)
//	}
//
// A mistake in the source never stops the scan. It is reported, and the scanner
// goes on with the text that follows. The zero [Options] scan the textbook's j--.
//
// A parser can look ahead with [Scanner.Peek], and go back with [Scanner.Mark]
// and [Scanner.Reset]. [IntValue], [FloatValue] and [StringValue] give the value
// of a literal.
package scanner

import "jmm/token"

// This file is the state-transition diagram, coded by hand: a case for each
// first character, an if for each choice, a for for each cycle. To follow j--
// alone, step over the regions that are marked as exercises.
//
// The diagram sees the source through four helpers, in cursor.go:
//
//	peek()     returns the next character, and leaves it unread
//	advance()  takes the next character
//	read()     is advance, but corrects a look-alike such as a curly quote
//	accept(c)  takes the next character only if it is c

// Next returns the next token. At the end of the input it returns EOF, however
// often it is called. After an error it goes on with the text that follows.
func (s *Scanner) Next() token.Token {
	// Fast lane: for the whole of Java, most tokens are found ahead of the switch (lane.go).
	if s.lane.Ready() {
		return s.lane.Take()
	}
	if !s.lane.Paused(s.pos) && s.resumeLane() {
		return s.lane.Take()
	}
	// End of fast lane.
	for {
		s.start = s.pos
		line := s.line
		kind := s.scan(s.read())
		if kind.IsTrivia() && !s.trivia {
			continue // white space, a comment or illegal text
		}
		if kind == token.WHITESPACE {
			s.joinWhiteSpace()
		}
		t := token.Token{Kind: kind, Line: int32(line), Offset: s.start, Text: s.text()}
		s.remember(t)
		return t
	}
}

// scan reads the rest of the token, comment or white space that starts with c,
// and returns its kind.
func (s *Scanner) scan(c rune) token.Kind {
	switch c {
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		return s.number(c)
	case '\'':
		return s.charLiteral()
	case '"':
		return s.stringLiteral()
	case '(':
		return token.LPAREN
	case ')':
		return token.RPAREN
	case '{':
		return token.LCURLY
	case '}':
		return token.RCURLY
	case '[':
		return token.LBRACK
	case ']':
		return token.RBRACK
	case ';':
		return token.SEMI
	case ',':
		return token.COMMA
	case '=':
		if s.accept('=') {
			return token.EQUAL
		}
		return token.ASSIGN
	case '+':
		if s.accept('+') {
			return token.INC
		}
		if s.accept('=') {
			return token.PLUS_ASSIGN
		}
		return token.PLUS
	case '-':
		if s.accept('-') {
			return token.DEC
		}
		// Exercise 2.11: -= and ->.
		if s.has(token.Operators) && s.accept('>') {
			return token.ARROW
		}
		if s.has(token.Operators) && s.accept('=') {
			return token.MINUS_ASSIGN
		}
		// End of exercise 2.11.
		return token.MINUS
	case '*':
		// Exercise 2.11: *=.
		if s.has(token.Operators) && s.accept('=') {
			return token.STAR_ASSIGN
		}
		// End of exercise 2.11.
		return token.STAR
	case '!':
		// Exercise 2.11: !=.
		if s.has(token.Operators) && s.accept('=') {
			return token.NOT_EQUAL
		}
		// End of exercise 2.11.
		return token.LNOT
	case '>':
		// Exercise 2.11: >= and the right shifts.
		if s.has(token.Operators) {
			return s.afterGreater()
		}
		// End of exercise 2.11.
		return token.GT
	case '<':
		if s.accept('=') {
			return token.LE
		}
		// Exercise 2.11: < and the left shifts.
		if s.has(token.Operators) {
			return s.afterLess()
		}
		// End of exercise 2.11.
	case '.':
		// Exercise 2.13: a double that starts with its point.
		if isDigit(s.peek()) && s.has(token.Doubles) {
			return s.fraction()
		}
		// End of exercise 2.13.
		// Exercise 2.11: the ellipsis.
		if s.peek() == '.' && s.has(token.Operators) && s.acceptAll("..") {
			return token.ELLIPSIS
		}
		// End of exercise 2.11.
		return token.DOT
	case '/':
		if s.accept('/') {
			return s.lineComment()
		}
		// Exercise 2.10: block comments.
		if s.accept('*') {
			return s.blockComment()
		}
		// End of exercise 2.10.
		// Exercise 2.11: / and /=.
		if s.has(token.Operators) {
			return s.orAssign(token.DIV, token.DIV_ASSIGN)
		}
		// End of exercise 2.11.
	case '&':
		if s.accept('&') {
			return token.LAND
		}
		// Exercise 2.11: & and &=, then cases for the operators that start with % ^ | ~ ? : and @.
		if s.has(token.Operators) {
			return s.orAssign(token.AND, token.AND_ASSIGN)
		}
	case '%', '^', '|', '~', '?', ':', '@':
		if s.has(token.Operators) {
			return s.javaOperator(c)
		}
		// End of exercise 2.11.
	default:
		switch {
		case isLetter(c):
			return s.word()
		case isBlank(c), isLineEnd(c):
			return s.whiteSpace()
		case c == eof:
			return s.endOfInput()
		}
	}
	return s.illegal()
}
