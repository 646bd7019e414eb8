// Package program runs someone else's program, such as a student's scanner or
// its build: without a shell, within limits, and so that it leaves no process behind.
package program

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"unicode"
)

// Word is one word of a command line.
type Word struct {
	Text   string
	Quoted bool // some of it stood in quotes, so the user meant it as it is
}

// Command is a program and its arguments. It is the value of flags such as --scanner.
type Command []Word

// Set splits a command line into words.
func (c *Command) Set(line string) (err error) {
	if *c, err = parse(line, runtime.GOOS); err == nil && len(*c) == 0 {
		err = errors.New("the command is empty")
	}
	return err
}

// String returns the words of the command.
func (c *Command) String() string { return strings.Join(c.Words(), " ") }

// Type names the flag's value in help.
func (*Command) Type() string { return "command" }

// Words returns the text of each word.
func (c Command) Words() []string {
	words := make([]string, len(c))
	for i, word := range c {
		words[i] = word.Text
	}
	return words
}

// Split splits a line into words, as [Command.Set] does. The line may be empty.
func Split(line string) ([]string, error) {
	c, err := split(line, false)
	return c.Words(), err
}

// parse splits a line as the users of a system expect. In "C:\My Lab\out\",
// the last quote closes the path. That is the first reading on Windows, and
// elsewhere the one that is tried if the quote would otherwise never be closed.
func parse(line, system string) (Command, error) {
	onWindows := system == "windows"
	c, err := split(line, onWindows)
	if err != nil {
		return split(line, !onWindows)
	}
	return c, nil
}

// split splits at blanks that are not in quotes. A backslash escapes only a
// blank or a quote, so that Windows paths can be written as they are.
func split(line string, quoteMayEndPath bool) (c Command, err error) {
	var word Word
	var quote rune // the open quote, or 0
	inWord := false
	chars := []rune(line)
	for i := 0; i < len(chars); i++ {
		char, rest := chars[i], chars[i+1:]
		escapes := char == '\\' && quote != '\'' && len(rest) > 0 && strings.ContainsRune(` "'`, rest[0])
		if escapes && quoteMayEndPath && quote == '"' {
			escapes = rest[0] == '"' && len(rest) > 1 && !unicode.IsSpace(rest[1])
		}
		switch {
		case escapes:
			i++
			word.Text, inWord = word.Text+string(rest[0]), true
		case quote != 0 && char == quote:
			quote = 0
		case quote == 0 && (char == '"' || char == '\''):
			quote, word.Quoted, inWord = char, true, true
		case quote != 0 || !unicode.IsSpace(char):
			word.Text, inWord = word.Text+string(char), true
		case inWord:
			c, word, inWord = append(c, word), Word{}, false
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the quote %c is never closed", quote)
	}
	if inWord {
		c = append(c, word)
	}
	return c, nil
}

// NeedsShell returns an error if the command has a word that only a shell understands.
func (c Command) NeedsShell() error {
	for i, word := range c {
		if !isShellSyntax(word) && (i > 0 || !isShellCommand(word.Text)) {
			continue
		}
		advice := `write sh -c "..." round the command`
		if strings.Contains(c.String(), "{}") { // inside the quotes, a file's name with a blank would be split
			advice = `write sh -c '... "$0"' {}, where "$0" stands for the file`
		}
		return fmt.Errorf("%s needs a shell, and none is used; %s", word.Text, advice)
	}
	return nil
}

// isShellSyntax reports whether a word redirects, joins two commands, or is replaced, as $HOME and ~/lib are.
func isShellSyntax(word Word) bool {
	redirects := strings.IndexAny(strings.TrimLeft(word.Text, "12"), "<>") == 0
	joins := slices.Contains([]string{"&&", "||", "|", ";"}, word.Text)
	isReplaced := strings.IndexAny(word.Text, "$`") == 0 || strings.HasPrefix(word.Text, "~/")
	return !word.Quoted && (redirects || joins || isReplaced)
}

// isShellCommand reports whether a first word is no program, as in "cd src" and "LANG=C make".
func isShellCommand(name string) bool {
	variable, _, assigns := strings.Cut(name, "=")
	return slices.Contains([]string{"cd", "export", "source", "."}, name) ||
		assigns && !strings.ContainsAny(variable, `/\`)
}
