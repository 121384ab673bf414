import { decodeSource, NO_POS, parseFile } from '@gotc/syntax'
import { describe, expect, test } from 'vitest'
import { errorsOf } from './helpers'

function placeOfX(source, options, fileName = '/src/a.go') {
  return Object.values(parseFile(fileName, source).position(source.lastIndexOf('X'), options)).join(':')
}

describe('positions', () => {
  test('columns count bytes', () => {
    expect(placeOfX('package p\nvar é, 世, 𝒳, X int')).toBe('/src/a.go:2:20')
    expect(placeOfX('\ufeffpackage X')).toBe('/src/a.go:1:12')
    expect(parseFile('a.go', 'package p').position(NO_POS)).toEqual({ file: 'a.go', line: 0, column: 0 })
  })

  test.each([
    ['//line b.go:10\n\nvar X int', '/src/b.go:11:0'],
    ['//line ../b.go:10:5\r\nvar X int', '/b.go:10:9'],
    ['//line /b.go:10:5\n\nvar X int', '/b.go:11:5'],
    ['var /*line :7:2*/X int', '/src/a.go:7:2'],
    ['var /*line :7*/X int', ':7:0'],
    [' //line b.go:10\nvar X int', '/src/a.go:3:5'],
  ])('line directive %j', (source, place) => {
    expect(placeOfX(`package p\n${source}`)).toBe(place)
  })

  test('line directives can be ignored, and follow Windows paths', () => {
    const source = 'package p\n//line ..\\b.go:10:1\nvar X int'
    expect(placeOfX(source, { adjusted: false })).toBe('/src/a.go:3:5')
    expect(placeOfX(source, {}, 'C:\\src\\p\\a.go')).toBe('C:\\src\\b.go:10:5')
  })

  test('a bad line directive is an error', () => {
    expect(errorsOf('package p\n//line b.go:0')).toEqual(['2:13 invalid line number: 0'])
  })
})

describe('files as people save them', () => {
  test.each([
    [Buffer.from('package p // caf\xe9', 'latin1'), '1:17 illegal UTF-8 encoding', 'Latin-1'],
    [Buffer.from('\ufeffpackage p', 'utf16le'), '1:1 illegal UTF-8 encoding (got UTF-16)', undefined],
    [Buffer.from('package p', 'utf16le'), '1:2 illegal character NUL', 'UTF-16'],
    ['package p\nvar s = “a”', `2:9 curly quotation mark '“' (use neutral '"')`, undefined],
    ['package p\nvar s = ‘a’', "2:9 illegal character U+2018 '‘'", 'curly'],
    ['package p\nvar\u00a0x int', '2:4 illegal character U+00A0', 'no-break space'],
    ['package p\n<<<<<<< HEAD\n', "2:1 expected declaration, found '<<'", 'merge conflict'],
    ['package p\n// \ufeff', '2:4 illegal byte order mark', undefined],
    ['', "1:1 expected 'package', found 'EOF'", undefined],
  ])('case %#', (source, error, note) => {
    expect(errorsOf(source)[0]).toBe(error)
    expect(parseFile('a.go', source).errors[0].note).toEqual(note && expect.stringContaining(note))
  })

  test('decoding keeps each invalid byte apart', () => {
    const bytes = Buffer.concat([Buffer.from('\ufeffé𝒳'), Buffer.of(0xed, 0xa0, 0x80, 0xc0, 0x41, 0xe4, 0xb8)])
    expect(decodeSource(bytes)).toBe('\ufeffé𝒳\udced\udca0\udc80\udcc0A\udce4\udcb8')
  })

  test('a raw string loses its carriage returns, and keeps its span', () => {
    const [literal] = parseFile('a.go', 'package p; var _ = `a\r\nb`').decls[0].specs[0].values
    expect([literal.value, literal.end - literal.pos]).toEqual(['`a\nb`', 6])
  })

  test('names are just names', () => {
    const names = ['__proto__', 'constructor', 'funcé', 'x٣', '\u{323b0}']
    const file = parseFile('a.go', `package p; var ${names.join(', ')} int`)
    expect(file.decls[0].specs[0].names.map((name) => name.name)).toEqual(names)
    expect(errorsOf('package ٣')[0]).toBe("1:9 illegal character U+0663 '٣'")
  })
})
