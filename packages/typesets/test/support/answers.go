// Answers prints what go/types says of the package-level objects of each argument, a Go file or an import path:
// their strings, method sets, selections and layout. answers.ts prints the same lines from gotc.
package main

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
)

func main() {
	files := token.NewFileSet()
	source := importer.ForCompiler(files, "source", nil)
	for _, argument := range os.Args[1:] {
		pkg, err := open(files, source, argument)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println("package", pkg.Path())
		for _, name := range pkg.Scope().Names() {
			describe(pkg.Scope().Lookup(name))
		}
	}
}

func open(files *token.FileSet, source types.Importer, argument string) (*types.Package, error) {
	if !strings.HasSuffix(argument, ".go") {
		return source.Import(argument)
	}
	file, err := parser.ParseFile(files, argument, nil, 0)
	if err != nil {
		return nil, err
	}
	return (&types.Config{Importer: source}).Check(file.Name.Name, files, []*ast.File{file}, nil)
}

func describe(object types.Object) {
	fmt.Println(object)
	t := object.Type()
	if signature, ok := t.(*types.Signature); ok {
		for parameter := range signature.TypeParams().TypeParams() {
			fmt.Println(parameter.Obj())
			members(parameter, object.Pkg())
		}
		return
	}
	if _, ok := object.(*types.Const); ok {
		return
	}
	members(t, object.Pkg())
	members(types.NewPointer(t), object.Pkg())
	if generic, ok := t.(interface {
		TypeParams() *types.TypeParamList
		TypeArgs() *types.TypeList
	}); ok && generic.TypeParams().Len() > generic.TypeArgs().Len() {
		return
	}
	for _, arch := range []string{"amd64", "386"} {
		sizes := types.SizesFor("gc", arch)
		fmt.Println(arch, sizes.Sizeof(t), sizes.Alignof(t), sizes.Offsetsof(fields(t)))
	}
}

func members(t types.Type, pkg *types.Package) {
	for method := range types.NewMethodSet(t).Methods() {
		fmt.Println("in set:", method, method.Index(), method.Indirect(), method.Obj())
	}
	names := map[string]bool{}
	collectNames(t, names, map[types.Type]bool{})
	for _, name := range slices.Sorted(maps.Keys(names)) {
		for _, addressable := range []bool{false, true} {
			if found, ok := types.LookupSelection(t, addressable, pkg, name); ok {
				fmt.Println("selects:", &found, found.Index(), found.Indirect())
			} else {
				fmt.Println("fails:", name, failure(t, addressable, pkg, name))
			}
		}
	}
}

func failure(t types.Type, addressable bool, pkg *types.Package, name string) string {
	_, index, indirect := types.LookupFieldOrMethod(t, addressable, pkg, name)
	switch {
	case index != nil:
		return "ambiguous"
	case indirect:
		return "pointerReceiver"
	}
	return "missing"
}

func collectNames(t types.Type, names map[string]bool, seen map[types.Type]bool) {
	if pointer, ok := t.Underlying().(*types.Pointer); ok {
		t = pointer.Elem()
	}
	if seen[t] {
		return
	}
	seen[t] = true
	if named, ok := types.Unalias(t).(*types.Named); ok {
		for method := range named.Methods() {
			names[method.Name()] = true
		}
	}
	if methods, ok := t.Underlying().(*types.Interface); ok {
		for method := range methods.Methods() {
			names[method.Name()] = true
		}
	}
	for _, field := range fields(t) {
		names[field.Name()] = true
		if field.Embedded() {
			collectNames(field.Type(), names, seen)
		}
	}
}

func fields(t types.Type) []*types.Var {
	if structure, ok := t.Underlying().(*types.Struct); ok {
		return slices.Collect(structure.Fields())
	}
	return nil
}
