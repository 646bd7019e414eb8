// Package reserved tells reserved words from identifiers.
package reserved

import "jmm/token"

// meaning is a reserved word's kind, and the feature that reserves it.
type meaning struct {
	kind  token.Kind
	needs token.Dialect
}

// Lookup returns the kind of a word in dialect d: its own if it is reserved
// there, and IDENTIFIER if not.
func Lookup(word string, d token.Dialect) token.Kind {
	if m, ok := words[word]; ok && d.Has(m.needs) {
		return m.kind
	}
	return token.IDENTIFIER
}

// words is the reserved-word map. It alone decides what is reserved.
var words = map[string]meaning{
	"abstract":   {token.ABSTRACT, token.JMM},
	"boolean":    {token.BOOLEAN, token.JMM},
	"char":       {token.CHAR, token.JMM},
	"class":      {token.CLASS, token.JMM},
	"else":       {token.ELSE, token.JMM},
	"extends":    {token.EXTENDS, token.JMM},
	"false":      {token.FALSE, token.JMM},
	"if":         {token.IF, token.JMM},
	"import":     {token.IMPORT, token.JMM},
	"instanceof": {token.INSTANCEOF, token.JMM},
	"int":        {token.INT, token.JMM},
	"new":        {token.NEW, token.JMM},
	"null":       {token.NULL, token.JMM},
	"package":    {token.PACKAGE, token.JMM},
	"private":    {token.PRIVATE, token.JMM},
	"protected":  {token.PROTECTED, token.JMM},
	"public":     {token.PUBLIC, token.JMM},
	"return":     {token.RETURN, token.JMM},
	"static":     {token.STATIC, token.JMM},
	"super":      {token.SUPER, token.JMM},
	"this":       {token.THIS, token.JMM},
	"true":       {token.TRUE, token.JMM},
	"void":       {token.VOID, token.JMM},
	"while":      {token.WHILE, token.JMM},

	// Exercise 2.12: Java's other reserved words.
	"assert":       {token.ASSERT, token.Keywords},
	"break":        {token.BREAK, token.Keywords},
	"byte":         {token.BYTE, token.Keywords},
	"case":         {token.CASE, token.Keywords},
	"catch":        {token.CATCH, token.Keywords},
	"const":        {token.CONST, token.Keywords},
	"continue":     {token.CONTINUE, token.Keywords},
	"default":      {token.DEFAULT, token.Keywords},
	"do":           {token.DO, token.Keywords},
	"double":       {token.DOUBLE, token.Keywords},
	"enum":         {token.ENUM, token.Keywords},
	"final":        {token.FINAL, token.Keywords},
	"finally":      {token.FINALLY, token.Keywords},
	"float":        {token.FLOAT, token.Keywords},
	"for":          {token.FOR, token.Keywords},
	"goto":         {token.GOTO, token.Keywords},
	"implements":   {token.IMPLEMENTS, token.Keywords},
	"interface":    {token.INTERFACE, token.Keywords},
	"long":         {token.LONG, token.Keywords},
	"native":       {token.NATIVE, token.Keywords},
	"short":        {token.SHORT, token.Keywords},
	"strictfp":     {token.STRICTFP, token.Keywords},
	"switch":       {token.SWITCH, token.Keywords},
	"synchronized": {token.SYNCHRONIZED, token.Keywords},
	"throw":        {token.THROW, token.Keywords},
	"throws":       {token.THROWS, token.Keywords},
	"transient":    {token.TRANSIENT, token.Keywords},
	"try":          {token.TRY, token.Keywords},
	"volatile":     {token.VOLATILE, token.Keywords},
	"_":            {token.UNDERSCORE, token.Keywords},
	// End of exercise 2.12.
}
