package main

import (
	"context"
	"errors"

	"jmm/cmd/internal/golden"
	"jmm/cmd/internal/judge"
	"jmm/cmd/internal/listing"
	"jmm/token"
)

// bothWays scans Java twice: with the fast lane, and with the switch alone.
// Someone who changes the switch would otherwise see the change work in some
// places and not in others, with no hint why.
type bothWays struct{ judge.Scanner }

const laneAdvice = "the fast lane knows only unchanged Java; if you have changed the scanner, turn it off " +
	"with --plain (on the command line or in a flags file), or with Options.Plain in a program"

// lanesDiffer stops a case on which the two ways disagree.
type lanesDiffer struct{ diff string }

func (lanesDiffer) Error() string { return "the fast lane and the switch differ: " + laneAdvice }

func (b bothWays) Scan(ctx context.Context, c golden.Loaded) judge.Outcome {
	if !c.Flags.Dialect.Has(token.Java) || c.Flags.Plain || c.Flags.Trivia {
		return b.Scanner.Scan(ctx, c) // the fast lane is not used
	}
	plainCase := c
	plainCase.Flags.Plain = true
	plain := b.Scanner.Scan(ctx, plainCase)
	if plain.Stopped != nil {
		return plain
	}
	fast := b.Scanner.Scan(ctx, c)
	if fast.Stopped != nil {
		return fast
	}
	names := listing.Names{Source: c.Path, Want: "the switch alone", Got: "with the fast lane"}
	diff := listing.Compare(plain.Tokens, fast.Tokens).Diff(c.Source.UTF8, names) +
		listing.CompareDiagnostics(plain.Diagnostics, fast.Diagnostics).Diff(c.Source.UTF8, names)
	if diff != "" {
		return judge.Outcome{Stopped: lanesDiffer{diff}}
	}
	return fast
}

func (b bothWays) Judge(c golden.Loaded, o judge.Outcome) judge.Verdict {
	v := b.Scanner.Judge(c, o)
	if differ, ok := errors.AsType[lanesDiffer](o.Stopped); ok {
		v.Fault, v.Details = judge.WrongTokens, differ.diff
	}
	return v
}
