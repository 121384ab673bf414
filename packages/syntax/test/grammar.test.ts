import { parseExpression, parseFile, Token, tokenText } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { errorsOf, shape } from './helpers'

test('every keyword and operator is one token', () => {
  for (let token = Token.Add; token <= Token.Var; token++) {
    if (token === Token.Package) continue
    expect(errorsOf(tokenText(token))[0]).toBe(`1:1 expected 'package', found '${tokenText(token)}'`)
  }
})

test.each([
  ['a || b && c == d + e * f - g', '(|| a (&& b (== c (- (+ d (* e f)) g))))'],
  ['-a.b[c](d)', '(- (CallExpr (IndexExpr (SelectorExpr a b) c) d))'],
  ['f[A, B]{k: {1}}', '(CompositeLit (IndexListExpr f A B) (KeyValueExpr k (CompositeLit 1)))'],
  ['<-chan<- chan T', '(receive (receive T))'],
  ['<-chan T(c)', '(<- (CallExpr (both T) c))'],
  ['0x_1p-2i + .5 + 0_7 + 08.', '(+ (+ (+ 0x_1p-2i .5) 0_7) 08.)'],
])('expression %s', (source, tree) => {
  const { expression, errors } = parseExpression(source)
  expect(errors).toEqual([])
  expect(shape(expression)).toBe(tree)
})

test.each([
  ['type T[P *C] int', '(TypeSpec T (ArrayType (* P C) int))'],
  ['type T[P *C,] int', '(TypeSpec T (FieldList (Field P (StarExpr C))) int)'],
  ['type T[P *C | ~D] int', '(TypeSpec T (FieldList (Field P (| (StarExpr C) (~ D)))) int)'],
  ['type T[P []E] = U', '(TypeSpec T (FieldList (Field P (ArrayType E))) U)'],
  [
    'type T struct{ a [N]E; b[N] }',
    '(TypeSpec T (StructType (FieldList (Field a (ArrayType N E)) (Field (IndexExpr b N)))))',
  ],
  ['var f func(a, b) (c, d T)', '(ValueSpec f (FuncType (FieldList (Field a) (Field b)) (FieldList (Field c d T))))'],
  ['const c T', '(ValueSpec c T)'],
])('declaration %s', (source, tree) => {
  const file = parseFile('a.go', `package p; ${source}`)
  expect(file.errors).toEqual([])
  expect(shape(file.decls[0].specs[0])).toBe(tree)
})

test('a method may have type parameters', () => {
  const file = parseFile('a.go', 'package p; func (r R) M[P any]()')
  expect(file.errors).toEqual([])
  expect(shape(file.decls[0].type.typeParams)).toBe('(FieldList (Field P any))')
})

test.each([
  ['if x == T {}', '(IfStmt (== x T) (BlockStmt))'],
  ['if f(T{}) {} else if y {}', '(IfStmt (CallExpr f (CompositeLit T)) (BlockStmt) (IfStmt y (BlockStmt)))'],
  ['for k, v := range []T{} {}', '(RangeStmt k v (CompositeLit (ArrayType T)) (BlockStmt))'],
  ['for ; ; i++ {}', '(ForStmt (IncDecStmt i) (BlockStmt))'],
  ['switch a; b := c.(type) {}', '(TypeSwitchStmt (ExprStmt a) (AssignStmt b (TypeAssertExpr c)) (BlockStmt))'],
  ['select { case c <- 1: default: }', '(SelectStmt (BlockStmt (CommClause (SendStmt c 1)) (CommClause)))'],
  ['L: goto L', '(LabeledStmt L (BranchStmt L))'],
])('statement %s', (source, tree) => {
  const file = parseFile('a.go', `package p; func _() { ${source} }`)
  const [statement] = file.decls[0].body.list
  expect(file.errors).toEqual([])
  expect(shape(statement)).toBe(tree)
  expect(file.text.slice(statement.pos, statement.end)).toBe(source)
})

test.each([
  ['var _ = 0b12', "2:12 invalid digit '2' in binary literal"],
  ['var _ = 1__0', "2:11 '_' must separate successive digits"],
  ['var _ = 0x1.0', "2:14 hexadecimal mantissa requires a 'p' exponent"],
  ['var _ = "\\ud800"', '2:11 escape sequence is invalid Unicode code point'],
  ["var _ = 'ab'", '2:9 illegal rune literal'],
  ['var _ = f(a\n)', "2:12 missing ',' before newline in argument list"],
  ['var _ = a[1::3]', '2:12 middle index required in 3-index slice'],
  ['var _ = f(a = b)', "2:13 expected '==', found '='"],
  ['var x /*\n*/ int', '2:9 expected type, found newline'],
  ['func f(a int, []b)', '2:15 missing parameter name'],
  ['func f(a int, b)', '2:16 missing parameter type'],
  ['func f[P]()', '2:9 missing type constraint'],
  ['func f(a ...T, b T)', '2:10 can only use ... with final parameter'],
  ['func f()\n{}', '3:1 unexpected semicolon or newline before {'],
  ['func f() { defer x }', '2:19 expression in defer must be function call'],
  ['func f() { if x\n{} }', '2:16 unexpected newline, expecting { after if clause'],
  ['type I interface{ M[P any]() }', '2:20 interface method must have no type parameters'],
  ['var x int; import "a"', '2:12 imports must appear before other declarations'],
  ['func f() {\n', "2:12 expected '}', found 'EOF'"],
])('error in %j', (source, error) => {
  expect(errorsOf(`package p\n${source}`)[0]).toBe(error)
})

test('the tree goes on after an error', () => {
  const file = parseFile('a.go', 'package p\nfunc f() { x. }\nvar y int')
  expect(file.errors.length).toBe(1)
  expect(shape(file.decls[0].body)).toBe('(BlockStmt (ExprStmt (SelectorExpr x _)))')
  expect(shape(file.decls[1])).toBe('(GenDecl (ValueSpec y int))')
})
