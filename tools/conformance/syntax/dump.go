//go:build ignore

// The Go half of compare.ts. It reads lines of "MODE BASE64" and answers each with one line of JSON: what go/parser
// makes of that source.
package main

import (
	"bufio"
	"encoding/base64"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"go/types"
	"os"
	"reflect"
	"strconv"
	"strings"
)

var modes = map[string]parser.Mode{
	"plain":       0,
	"comments":    parser.ParseComments,
	"allErrors":   parser.ParseComments | parser.AllErrors,
	"importsOnly": parser.ParseComments | parser.ImportsOnly,
}

func main() {
	input := bufio.NewScanner(os.Stdin)
	input.Buffer(nil, 1<<28)
	output := json.NewEncoder(os.Stdout)
	for input.Scan() {
		mode, encoded, _ := strings.Cut(input.Text(), " ")
		source, _ := base64.StdEncoding.DecodeString(encoded)
		output.Encode(describe(source, modes[mode]))
	}
}

func describe(source []byte, mode parser.Mode) map[string]any {
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "/dir/a.go", source, mode|parser.SkipObjectResolution)
	errors, places, printed := []string{}, []string{}, []string{}
	list, _ := err.(scanner.ErrorList)
	for _, each := range list {
		errors = append(errors, place(each.Pos)+" "+each.Msg)
	}
	var tree strings.Builder
	ast.Inspect(file, func(node ast.Node) bool {
		if node == nil {
			tree.WriteString(")\n")
			return false
		}
		writeNode(&tree, node)
		switch node := node.(type) {
		case *ast.FuncDecl, *ast.GenDecl, *ast.ReturnStmt:
			places = append(places, place(files.Position(node.Pos())))
		case *ast.CallExpr, *ast.CompositeLit, *ast.FuncLit, *ast.StructType, *ast.InterfaceType, *ast.KeyValueExpr:
			printed = append(printed, types.ExprString(node.(ast.Expr)))
		}
		return true
	})
	groups := []int{}
	for _, group := range file.Comments {
		groups = append(groups, int(group.Pos())-1, len(group.List))
	}
	return map[string]any{
		"errors": errors, "tree": tree.String(), "places": places, "printed": printed,
		"groups": groups, "goVersion": file.GoVersion,
	}
}

func place(position token.Position) string {
	return position.Filename + ":" + strconv.Itoa(position.Line) + ":" + strconv.Itoa(position.Column)
}

// Writes a node's kind, its span, and the fields that are not children.
func writeNode(tree *strings.Builder, node ast.Node) {
	value := reflect.ValueOf(node).Elem()
	kind := value.Type().Name()
	tree.WriteString(kind + " " + strconv.Itoa(int(node.Pos())-1) + " " + strconv.Itoa(int(node.End())-1))
	for index := range value.NumField() {
		if name := value.Type().Field(index).Name; kind == "File" || name == "Incomplete" || name == "EndPos" {
			continue
		}
		switch field := value.Field(index).Interface().(type) {
		case token.Pos:
			tree.WriteString(" " + strconv.Itoa(int(field)-1))
		case token.Token:
			tree.WriteString(" " + field.String())
		case string:
			tree.WriteString(" " + strings.ReplaceAll(field, "\n", "\\n"))
		case bool:
			tree.WriteString(" " + strconv.FormatBool(field))
		case ast.ChanDir:
			tree.WriteString(" " + [...]string{"", "send", "receive", "both"}[field])
		}
	}
	tree.WriteString("\n")
}
