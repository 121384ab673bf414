import { isIdentifier, Scanner, Token, tokenText } from '@gotc/syntax'
import { expect, test } from 'vitest'

const tokens = (...input) => [...new Scanner(...input)].map(({ token, text }) => `${tokenText(token)} ${text}`.trim())

test('tokens have their source, and an implied semicolon has none', () => {
  expect(tokens('x := `a` // c\r\nreturn; 1 /*\n*/ y')).toEqual([
    'IDENT x',
    ':= :=',
    'STRING `a`',
    'COMMENT // c',
    ';',
    'return return',
    '; ;',
    'INT 1',
    'COMMENT /*\n*/',
    ';',
    'IDENT y',
    ';',
  ])
  expect(tokens('/* a */ x // b', { comments: false })).toEqual(['IDENT x', ';'])
})

test('errors are collected, and placed under line directives', () => {
  const scanner = new Scanner('//line b.y:7:1\n# "a', { fileName: 'a.go' })
  expect([...scanner].map(({ token }) => token)).toEqual([Token.Comment, Token.Illegal, Token.String, Token.Semicolon])
  expect(scanner.errors.map(({ message }) => message)).toEqual([
    "illegal character U+0023 '#'",
    'string literal not terminated',
  ])
  expect(scanner.position(scanner.errors[1].pos)).toEqual({ file: 'b.y', line: 7, column: 3 })
  expect(scanner.next()).toBe(Token.EOF)
})

test('a limit ends the scan with an error', () => {
  const scanner = new Scanner('#'.repeat(20_000))
  expect([...scanner]).toHaveLength(10_000)
  expect(scanner.errors.at(-1).message).toContain('exceeded max number of errors')
  expect(scanner.next()).toBe(Token.EOF)
})

test('isIdentifier', () => {
  expect(['x', '_', 'é1', 'string', '世界'].filter(isIdentifier)).toHaveLength(5)
  expect(['', '1x', 'func', 'a b', ' a', 'a\n', 'a.b', '\ufeffa', 'a//'].filter(isIdentifier)).toEqual([])
})
