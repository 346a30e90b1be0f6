package main

import (
	"flag"
	"fmt"
	"runtime"
	"runtime/debug"
)

func versionCommand() command {
	return command{"version", "", "print the version", func(*flag.FlagSet) func(streams, []string) error {
		return func(s streams, operands []string) error {
			if len(operands) > 0 {
				return usagef("version takes no arguments")
			}
			version := "(devel)"
			if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
				version = info.Main.Version
			}
			_, err := fmt.Fprintf(s.stdout, "anoa %s %s %s/%s\n", version, runtime.Version(), runtime.GOOS, runtime.GOARCH)
			return err
		}
	}}
}
