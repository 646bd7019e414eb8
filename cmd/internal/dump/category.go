package dump

import (
	"strings"
	"unicode"

	"jmm/token"
)

// Category is a group of kinds that share a colour.
type Category string

// The categories. Those that the Java Language Specification calls literals are
// split by how they look: true, false and null go with the keywords.
const (
	Keyword   Category = "keyword"
	Name      Category = "identifier"
	Number    Category = "number"
	Quoted    Category = "string"
	Operator  Category = "operator"
	Separator Category = "separator"
	Comment   Category = "comment"
	Space     Category = "space"
	Illegal   Category = "illegal"
)

// Categories returns the category of each kind. It goes by names and spellings,
// so that it also serves a student's new kinds, and those of a grammar.
func Categories(kinds []KindName) []Category {
	separators := map[string]bool{}
	for _, kind := range token.Kinds() {
		if kind.IsSeparator() {
			separators[kind.Spelling()] = true
		}
	}
	categories := make([]Category, len(kinds))
	for i, kind := range kinds {
		spelling, isSpelled := strings.CutPrefix(strings.TrimSuffix(kind.Book, `"`), `"`)
		switch {
		case !isSpelled:
			categories[i] = categoryByName(strings.ToUpper(kind.Name))
		case separators[spelling]:
			categories[i] = Separator
		case spelling == "_" || strings.ContainsFunc(spelling, unicode.IsLetter):
			categories[i] = Keyword
		default:
			categories[i] = Operator
		}
	}
	return categories
}

func categoryByName(name string) Category {
	for _, rule := range []struct {
		parts    string
		category Category
	}{
		{"COMMENT", Comment}, {"SPACE", Space}, {"ILLEGAL ERROR", Illegal},
		{"STRING CHAR TEXT", Quoted}, {"LITERAL NUM", Number},
	} {
		for part := range strings.FieldsSeq(rule.parts) {
			if strings.Contains(name, part) {
				return rule.category
			}
		}
	}
	return Name
}

const resetColor = "\x1b[0m"

// color returns the code that starts a category's colour at a terminal. It uses
// only the eight basic colours, which the user's theme fits to its background.
func (c Category) color() string {
	switch c {
	case Keyword:
		return "\x1b[1;35m" // bold magenta
	case Number:
		return "\x1b[36m" // cyan
	case Quoted:
		return "\x1b[32m" // green
	case Operator:
		return "\x1b[33m" // yellow
	case Separator:
		return "\x1b[1m" // bold
	case Comment, Space:
		return "\x1b[2m" // faint
	case Illegal:
		return "\x1b[1;31m" // bold red
	default:
		return ""
	}
}
