package program

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"syscall"
	"time"

	"jmm/cmd/internal/source"
)

// Call is one run of a program. Its standard input is empty.
type Call struct {
	Words      []string // the program, then its arguments
	Dir        string   // where it runs; "" for the working folder
	Env        []string // NAME=value, added to our own environment
	Timeout    Timeout
	MostOutput int // in bytes, for each of its two streams
}

// Ended is what a program printed, and its exit status.
type Ended struct {
	Stdout, Stderr string
	Status         int
}

// ErrCrashed is in the error for a program that a signal ended.
var ErrCrashed = errors.New("crashed")

// Run runs the program to its end, and then stops all the processes that it
// started. There is an error only if it gave no exit status: [ErrTimedOut],
// [ErrFlooded], [ErrCrashed], the cause of ctx, or why it could not start.
func (c Call) Run(ctx context.Context) (Ended, error) {
	path, err := Find(c.Words[0], c.Dir)
	if err != nil {
		return Ended{}, err
	}
	ctx, stop := WithTimeout(ctx, c.Timeout)
	defer stop(nil)
	overflow := func() { stop(ErrFlooded) }
	stdout, stderr := &Buffer{Limit: c.MostOutput, Overflow: overflow}, &Buffer{Limit: c.MostOutput, Overflow: overflow}

	cmd := exec.CommandContext(ctx, path, c.Words[1:]...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = c.Dir, stdout, stderr
	cmd.Env = append(cmd.Environ(), c.Env...)
	cmd.WaitDelay = time.Second // a child of the program may hold its output open
	err = runWithChildren(cmd)

	ended := Ended{Stdout: stdout.String(), Stderr: stderr.String()}
	exit, exited := errors.AsType[*exec.ExitError](err)
	switch {
	case ctx.Err() != nil:
		return ended, context.Cause(ctx)
	case exited && exit.ExitCode() < 0:
		return ended, fmt.Errorf("%w: %w", ErrCrashed, err)
	case exited:
		ended.Status = exit.ExitCode()
	case err != nil && !errors.Is(err, exec.ErrWaitDelay):
		return ended, fmt.Errorf("cannot run %s: %w", c.Words[0], source.Cause(err))
	}
	return ended, nil
}

// WithTimeout returns a context that ends with the cause [ErrTimedOut], or
// with the cause that is given to stop.
func WithTimeout(parent context.Context, t Timeout) (ctx context.Context, stop context.CancelCauseFunc) {
	ctx, cancel := context.WithCancelCause(parent)
	ctx, release := context.WithTimeoutCause(ctx, time.Duration(t), ErrTimedOut)
	return ctx, func(cause error) { cancel(cause); release() }
}

// UntilStopped returns a context that ends when this process is told to: by
// Ctrl-C, Ctrl-\, kill, a closed terminal, or a closed pipe as in "| head -1".
// Left alone, each of those would end us at once, and a hung program would run on.
func UntilStopped() (context.Context, context.CancelFunc) {
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGQUIT, syscall.SIGPIPE}
	if !signal.Ignored(syscall.SIGHUP) { // under nohup, the user wants the run to go on
		signals = append(signals, syscall.SIGHUP)
	}
	return signal.NotifyContext(context.Background(), signals...)
}
