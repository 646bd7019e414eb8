// Command jmm-scan prints the tokens of j-- or Java source files, and checks
// them against golden files.
package main

import (
	"os"

	"jmm/cmd/internal/batch"
	"jmm/token"

	"github.com/spf13/pflag"
)

func main() {
	var o batch.Options
	o.AddFlags(pflag.CommandLine)
	pflag.BoolVar(&o.Values, "values", false, "")
	l := pflag.String("lang", "j--", "")
	pflag.Parse()
	d, _ := token.ParseDialect(*l)
	os.Exit(int(batch.Run(language(d), o, pflag.Args(), batch.Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr})))
}
