/**
 * Reads the top of a Go file, down to its last import, straight from the bytes. It is much quicker than the parser,
 * needs only the head of the file, and reports no errors: it stops at whatever it does not expect, and leaves the
 * parser to complain.
 */

import { unquote } from '@gotc/constant'
import { toText } from '../files/content'

export interface Header {
  readonly goBuild: { readonly line: number; readonly expression: string }[]
  /** What follows `+build` on each line where it counts. */
  readonly plusBuild: string[]
  /** Empty if the file has no package clause. */
  packageName: string
  readonly imports: string[]
  /** Whether the scan came to the end of the bytes, so that more of them might change the result. */
  exhausted: boolean
}

const END = -1
const TAB = 0x09
const NEWLINE = 0x0a
const RETURN = 0x0d
const SPACE = 0x20
const QUOTE = 0x22
const OPEN = 0x28
const CLOSE = 0x29
const STAR = 0x2a
const PLUS = 0x2b
const DOT = 0x2e
const SLASH = 0x2f
const SEMICOLON = 0x3b
const BACKSLASH = 0x5c
const UNDERSCORE = 0x5f
const BACKQUOTE = 0x60
const LOWER_G = 0x67

const GO_BUILD = /^\/\/go:build(?:\s(.*))?$/s
const PLUS_BUILD = /^\/\/\s*\+build(?:\s(.*))?$/s

export function scanHeader(bytes: Uint8Array): Header {
  const scanner = new HeaderScanner(bytes)
  scanner.scanConstraints()
  scanner.scanDeclarations()
  return scanner.header
}

/** How many of the first bytes decide the header. Whatever follows them may change, and it stays the same. */
export function headerLength(bytes: Uint8Array): number {
  const scanner = new HeaderScanner(bytes)
  scanner.scanConstraints()
  // To tell that a comment does not start, it looks at two bytes.
  return scanner.scanDeclarations() ? scanner.offset + 2 : Number.POSITIVE_INFINITY
}

class HeaderScanner {
  readonly header: Header = { goBuild: [], plusBuild: [], packageName: '', imports: [], exhausted: false }
  private readonly bytes: Uint8Array
  offset: number

  constructor(bytes: Uint8Array) {
    this.bytes = bytes
    const hasByteOrderMark = this.at(0) === 0xef && this.at(1) === 0xbb && this.at(2) === 0xbf
    this.offset = hasByteOrderMark ? 3 : 0
  }

  /**
   * Reads the comments before the package clause. A constraint starts its line; a `+build` line must also be followed
   * by a blank line before any block comment or code.
   */
  scanConstraints(): void {
    const unconfirmed: string[] = []
    let afterBlockComment = false
    let atLineStart = true
    let line = 1
    for (;;) {
      const start = this.offset
      const byte = this.at(start)
      if (byte === NEWLINE) {
        if (atLineStart && !afterBlockComment)
          for (const options of unconfirmed.splice(0)) this.header.plusBuild.push(options)
        atLineStart = true
        line++
        this.offset++
      } else if (isBlank(byte)) {
        this.offset++
      } else if (!this.skipComment()) {
        return
      } else {
        if (this.at(start + 1) === STAR) {
          afterBlockComment = true
          for (let i = start; i < this.offset; i++) if (this.bytes[i] === NEWLINE) line++
        } else if (atLineStart) {
          this.noteConstraint(start, line, unconfirmed)
        }
        atLineStart = false
      }
    }
  }

  /** Tells whether the imports were well formed. */
  scanDeclarations(): boolean {
    if (!this.keyword('package')) return true
    this.header.packageName = this.text(this.skipWord(), this.offset)
    while (this.keyword('import')) {
      if (this.peek() !== OPEN) {
        if (!this.importSpec()) return false
        continue
      }
      this.offset++
      while (this.peek() !== CLOSE) if (!this.importSpec()) return false
      this.offset++
    }
    return true
  }

  private noteConstraint(start: number, line: number, plusBuild: string[]): void {
    // Most comments are prose, and are not worth decoding.
    let first = start + 2
    while (isBlank(this.at(first))) first++
    if (this.at(start + 2) !== LOWER_G && this.at(first) !== PLUS) return
    const comment = this.text(start, this.offset)
    const modern = GO_BUILD.exec(comment)
    if (modern) this.header.goBuild.push({ line, expression: (modern[1] ?? '').trim() })
    const legacy = PLUS_BUILD.exec(comment)
    if (legacy) plusBuild.push((legacy[1] ?? '').trim())
  }

  private importSpec(): boolean {
    if (this.peek() === DOT) this.offset++
    else this.skipWord()
    const quote = this.peek()
    if (quote !== QUOTE && quote !== BACKQUOTE) return false
    const start = this.offset
    let end = start + 1
    for (let byte = this.at(end); byte !== quote; byte = this.at(++end)) {
      if (byte === END || (byte === NEWLINE && quote === QUOTE)) return false
      if (byte === BACKSLASH && quote === QUOTE) end++
    }
    this.offset = end + 1
    const path = unquote(this.text(start, this.offset))
    if (path !== null) this.header.imports.push(path)
    return true
  }

  /** Skips the next word, and tells whether it is `expected`. */
  private keyword(expected: string): boolean {
    const start = this.skipWord()
    if (this.offset - start !== expected.length) return false
    for (let i = 0; i < expected.length; i++) if (this.bytes[start + i] !== expected.charCodeAt(i)) return false
    return true
  }

  /** Skips the identifier or keyword that comes next, if one does, and gives its start. */
  private skipWord(): number {
    this.peek()
    const start = this.offset
    while (isWordByte(this.at(this.offset))) this.offset++
    return start
  }

  /** Skips space, comments and semicolons, and gives the byte after them. */
  private peek(): number {
    for (;;) {
      const byte = this.at(this.offset)
      if (isBlank(byte) || byte === NEWLINE || byte === SEMICOLON) this.offset++
      else if (!this.skipComment()) return byte
    }
  }

  /** Skips a comment if one starts here. A line comment's newline is left. */
  private skipComment(): boolean {
    if (this.at(this.offset) !== SLASH) return false
    const second = this.at(this.offset + 1)
    if (second === SLASH) {
      this.offset = this.find(NEWLINE, this.offset)
    } else if (second === STAR) {
      let slash = this.find(SLASH, this.offset + 3)
      while (slash < this.bytes.length && this.bytes[slash - 1] !== STAR) slash = this.find(SLASH, slash + 1)
      this.offset = Math.min(slash + 1, this.bytes.length)
    }
    return second === SLASH || second === STAR
  }

  private find(byte: number, from: number): number {
    const index = this.bytes.indexOf(byte, from)
    return index < 0 ? this.bytes.length : index
  }

  private at(offset: number): number {
    if (offset < this.bytes.length) return this.bytes[offset]
    this.header.exhausted = true
    return END
  }

  private text(start: number, end: number): string {
    return toText(this.bytes.subarray(start, end))
  }
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB || byte === RETURN
}

function isWordByte(byte: number): boolean {
  const lower = byte | 0x20
  return (lower >= 0x61 && lower <= 0x7a) || (byte >= 0x30 && byte <= 0x39) || byte === UNDERSCORE || byte >= 0x80
}
