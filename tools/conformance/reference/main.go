// Command reference prints what Go's own parser and type checker say about
// some code, in the JSON Lines formats that gotc prints (see docs/command-line.md).
package main

import (
	"bufio"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"strings"
)

const usage = `usage:
  reference check [-tests] [-list FILE] PATTERN...  diagnostics of packages
  reference info PATTERN...                         facts of packages
  reference parse [-list FILE] PATTERN...           parse only, for timing
  reference cases DIR                               diagnostics of each folder of .go files below DIR
  reference mutate -seed N -n N -out DIR FILE...    altered copies of FILEs, a folder each
  reference untidy -seed N -level N -out DIR LIST   copies of the files named in LIST, with their layout spoiled`

var out = bufio.NewWriterSize(os.Stdout, 1<<16)

func main() {
	if len(os.Args) < 3 {
		fail(usage)
	}
	flags := flag.NewFlagSet(os.Args[1], flag.ExitOnError)
	tests := flags.Bool("tests", false, "include test files")
	list := flags.String("list", "", "saved output of `go list -e -json -deps`, so that go is not run")
	seed := flags.Uint64("seed", 1, "random seed")
	count := flags.Int("n", 1000, "number of mutants")
	level := flags.Int("level", 1, "how untidy, from 0 to 3")
	dir := flags.String("out", "", "folder for the copies")
	flags.Parse(os.Args[2:])

	defer out.Flush()
	switch os.Args[1] {
	case "check":
		printDiagnostics(checkAll(listPackages(*list, *tests, flags.Args()), false))
	case "info":
		for _, p := range checkAll(listPackages(*list, false, flags.Args()), true) {
			printFacts(p)
		}
	case "parse":
		parseAll(listPackages(*list, false, flags.Args()))
	case "cases":
		checkCases(flags.Arg(0))
	case "mutate":
		mutate(*seed, *count, *dir, flags.Args())
	case "untidy":
		names, err := os.ReadFile(flags.Arg(0))
		must(err)
		untidy(*seed, *level, *dir, strings.Split(string(names), "\n"))
	default:
		fail(usage)
	}
}

type record = map[string]any

func emit(r record) {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	must(encoder.Encode(r))
}

func must(err error) {
	if err != nil {
		fail(err)
	}
}

func fail(why any) {
	fmt.Fprintln(os.Stderr, why)
	os.Exit(2)
}
