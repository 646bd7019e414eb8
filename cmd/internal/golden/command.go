package golden

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode"

	"jmm/cmd/internal/source"
)

// placeholder stands for the case's path in a Command.
const placeholder = "{}"

// Command is the value of --scanner: a program and its arguments.
type Command []string

// Set splits a command line into words.
func (c *Command) Set(line string) error {
	words, err := splitWords(line)
	if err == nil && len(words) == 0 {
		err = errors.New("the command is empty")
	}
	*c = words
	return err
}

// String returns the words of the command.
func (c *Command) String() string { return strings.Join(*c, " ") }

// Type names the flag's value in help.
func (*Command) Type() string { return "command" }

// splitWords splits at blanks that are not in quotes. A backslash escapes only
// a blank or a quote, so that Windows paths can be written as they are.
func splitWords(line string) (words []string, err error) {
	var word []rune
	var quote rune
	inWord := false
	chars := []rune(line)
	for i := 0; i < len(chars); i++ {
		switch c := chars[i]; {
		case c == '\\' && quote != '\'' && i+1 < len(chars) && strings.ContainsRune(` "'`, chars[i+1]):
			i++
			word, inWord = append(word, chars[i]), true
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote, inWord = c, true
		case quote != 0 || !unicode.IsSpace(c):
			word, inWord = append(word, c), true
		case inWord:
			words, word, inWord = append(words, string(word)), nil, false
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the quote %c is never closed", quote)
	}
	if inWord {
		words = append(words, string(word))
	}
	return words, nil
}

// arguments puts a path in place of each {}, or else at the end.
func (c Command) arguments(path string) []string {
	if strings.HasPrefix(path, "-") || strings.HasPrefix(path, "@") {
		path = "." + string(filepath.Separator) + path // or it would be read as an option
	}
	args := slices.Clone(c[1:])
	if !strings.Contains(strings.Join(args, " "), placeholder) {
		return append(args, path)
	}
	for i := range args {
		args[i] = strings.ReplaceAll(args[i], placeholder, path)
	}
	return args
}

// scanForeign runs someone else's scanner, without a shell.
func (r Run) scanForeign(ctx context.Context, c testCase, g goldens) outcome {
	ctx, stop := r.deadline(ctx)
	defer stop(nil)
	overflow := func() { stop(errEndless) }
	stdout, stderr := newLimitedBuffer(g, overflow), newLimitedBuffer(g, overflow)

	cmd := exec.CommandContext(ctx, r.Scanner[0], r.Scanner.arguments(c.Path)...)
	cmd.Stdout, cmd.Stderr = stdout, stderr
	cmd.WaitDelay = time.Second // a child of the scanner may hold its output open
	err := runWithChildren(cmd)

	o := outcome{stderr: stderr.String()}
	exit, exited := errors.AsType[*exec.ExitError](err)
	switch {
	case ctx.Err() != nil:
		o.stopped = context.Cause(ctx)
	case exited && exit.ExitCode() < 0:
		o.stopped = fmt.Errorf("the scanner crashed: %w", err)
	case exited:
		o.exitCode = exit.ExitCode()
	case err != nil && !errors.Is(err, exec.ErrWaitDelay):
		o.stopped = fmt.Errorf("the scanner could not be run: %w", source.Cause(err))
	}
	if o.stopped == nil {
		o.listing = parseListing(strings.TrimPrefix(stdout.String(), "\uFEFF"))
	}
	return o
}

// complained reports whether someone else's scanner found an error. Its status
// alone does not tell: the textbook's compiler exits with 0 after errors, and
// the textbook's grammar returns a token named ERROR.
func (o outcome) complained() bool {
	return o.exitCode != 0 ||
		slices.ContainsFunc(o.listing.rows, func(r row) bool { return r.kind == "<ERROR>" }) ||
		slices.ContainsFunc(parseDiagnostics(o.stderr), func(r row) bool {
			return patterns().foreignError.MatchString(r.written) && !strings.Contains(strings.ToLower(r.written), "warning:")
		})
}

// crashed reports whether a scanner's end is no report of a lexical error: it
// gave neither a token nor a line number, or left a stack trace. JavaCC's
// scanners do report errors by throwing a TokenMgrError.
func (o outcome) crashed() bool {
	silent := len(o.listing.rows) == 0 && !patterns().place.MatchString(o.stderr)
	return o.exitCode != 0 && (silent || patterns().crash.MatchString(o.stderr) && !strings.Contains(o.stderr, "TokenMgr"))
}
