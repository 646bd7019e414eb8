package main

import (
	"testing"

	"jmm/tests/internal/harness"
)

// TestJMM checks that j-- itself is as it was, whatever has been added for Java.
func TestJMM(t *testing.T) {
	if err := harness.DependOnCheckout(); err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	if err := harness.Build(bin, "jmm-scan"); err != nil {
		t.Fatal(err)
	}
	if _, err := harness.Output("../..", harness.Exe(bin, "jmm-scan"), "--check", "testdata/jmm"); err != nil {
		t.Error(err)
	}
}
