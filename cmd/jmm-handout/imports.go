package main

import (
	"fmt"
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"path"
	"strconv"
	"strings"
)

// neededTypes gives a type from each package that any answer will need.
var neededTypes = map[string]string{"jmm/token": "token.Kind", "jmm/diag": "diag.Code"}

const keepingImports = `

// Go refuses an import that is not used. Delete each of these lines once your code uses its package.
`

// mendImports makes a file compile again after its answers are gone, and formats it.
// Of the imports that only the answers used, it keeps those that the student
// will need too, and drops the rest.
func mendImports(name, src string) ([]byte, error) {
	positions := token.NewFileSet()
	file, err := parser.ParseFile(positions, name, src, parser.SkipObjectResolution)
	if err != nil {
		return nil, fmt.Errorf("without its answers: %w", err)
	}
	used := map[string]bool{"_": true, ".": true}
	ast.Inspect(file, func(node ast.Node) bool {
		if selector, ok := node.(*ast.SelectorExpr); ok { // such as strings.Cut
			if left, ok := selector.X.(*ast.Ident); ok {
				used[left.Name] = true
			}
		}
		return true
	})

	var out strings.Builder
	var uses string
	done := 0 // how much of src has been copied or dropped
	copyTo := func(pos token.Pos) {
		out.WriteString(src[done:positions.Position(pos).Offset])
		done = positions.Position(pos).Offset
	}
	drop := func(node ast.Node) {
		copyTo(node.Pos())
		done = len(src) - len(strings.TrimLeft(src[positions.Position(node.End()).Offset:], "\r\n"))
	}
	for _, decl := range file.Decls {
		imports, ok := decl.(*ast.GenDecl)
		if !ok || imports.Tok != token.IMPORT {
			break
		}
		var unused []ast.Spec
		for _, spec := range imports.Specs {
			if name, from := imported(spec.(*ast.ImportSpec)); !used[name] && neededTypes[from] != "" {
				uses += "var _ " + neededTypes[from] + "\n"
			} else if !used[name] {
				unused = append(unused, spec)
			}
		}
		if len(unused) == len(imports.Specs) {
			drop(imports)
			continue
		}
		for _, spec := range unused {
			drop(spec)
		}
		if copyTo(imports.End()); uses != "" {
			out.WriteString(keepingImports + uses)
			uses = ""
		}
	}
	return format.Source([]byte(out.String() + src[done:]))
}

// imported returns the name by which a file knows a package, and the package's path.
func imported(spec *ast.ImportSpec) (name, from string) {
	from, _ = strconv.Unquote(spec.Path.Value)
	if spec.Name != nil {
		return spec.Name.Name, from
	}
	return path.Base(strings.TrimSuffix(from, "/v2")), from
}
