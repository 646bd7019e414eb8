package token

import (
	"fmt"
	"strings"
)

// Dialect is j-- with a set of Java's features. Combine features with |.
type Dialect uint16

// The features, and the two languages at either end.
const (
	JMM       Dialect = 0               // the textbook's j--
	Comments  Dialect = 1 << 0          // /* */
	Operators Dialect = 1 << 1          // every Java operator, and @ ... ::
	Keywords  Dialect = 1 << 2          // every Java reserved word, and _
	Doubles   Dialect = 1 << 3          // decimal double literals
	Literals  Dialect = 1<<4 | Doubles  // longs, floats, text blocks, octal escapes and \s
	Radix     Dialect = 1<<5 | Literals // hexadecimal, octal and binary forms, and underscores
	Unicode   Dialect = 1 << 6          // \uXXXX anywhere, and Java's identifier letters

	Java = Comments | Operators | Keywords | Radix | Unicode // chapter 3 of JLS 25

	// Zeros reads 007 as one decimal integer, as the textbook's compiler has done
	// since 2020. It is no part of Java, and Radix overrules it: there, 007 is octal.
	Zeros Dialect = 1 << 7
)

// dialectNames lists each dialect before those that it includes.
var dialectNames = []struct {
	name    string
	dialect Dialect
}{
	{"java", Java},
	{"comments", Comments},
	{"operators", Operators},
	{"keywords", Keywords},
	{"radix", Radix},
	{"literals", Literals},
	{"doubles", Doubles},
	{"unicode", Unicode},
	{"zeros", Zeros},
	{"j--", JMM},
}

// Has reports whether d includes every feature of other.
func (d Dialect) Has(other Dialect) bool { return d&other == other }

// String returns "j--", "java", or the features' names with commas between.
func (d Dialect) String() string {
	var names []string
	named := JMM
	for _, n := range dialectNames {
		if d.Has(n.dialect) && !named.Has(n.dialect) {
			names = append(names, n.name)
			named |= n.dialect
		}
	}
	if names == nil {
		return "j--"
	}
	return strings.Join(names, ",")
}

// ParseDialect reads what [Dialect.String] writes, with the names in any order
// and in upper or lower case.
func ParseDialect(list string) (Dialect, error) {
	d := JMM
names:
	for name := range strings.SplitSeq(list, ",") {
		for _, n := range dialectNames {
			if strings.EqualFold(n.name, strings.TrimSpace(name)) {
				d |= n.dialect
				continue names
			}
		}
		return JMM, fmt.Errorf("unknown feature %q: the features are "+
			"comments, operators, keywords, doubles, literals, radix, unicode and zeros", name)
	}
	return d, nil
}
