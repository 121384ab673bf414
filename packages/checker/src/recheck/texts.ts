/**
 * The current texts of a package's files, and the way to them from an offset that the checker has recorded. Such an
 * offset is in the first text of a file, or else counts from the brace of a body that has been checked again. Neither
 * refers to a version in between, so none is kept.
 */
import { NO_POS, type Position, type Source } from '@gotc/syntax'
import type { Braces } from '@gotc/syntax/internal'
import type { SourceFile } from '@gotc/types'
import type { Diagnostic } from '../facts/diagnostic'
import type { FileContext } from '../state/checker'
import type { Target } from '../state/observer'
import type { Body } from './summary'

/** A range of a file's current text, in the terms of a diagnostic. */
export type Extent = Pick<Diagnostic, 'file' | 'line' | 'column' | 'endLine' | 'endColumn' | 'source'>

/** What the objects and scopes within a body that is checked again have as their file. */
export class BodyFile implements SourceFile {
  constructor(
    readonly body: Body,
    readonly position: (pos: number) => Position,
  ) {}
}

/** One version of a file. */
export class FileText {
  /**
   * @param bodies Those that have their closing brace, in source order.
   * @param shifts At index n, by how much the first n of them have grown.
   */
  constructor(
    readonly source: Source,
    private readonly bodies: readonly Body[],
    private readonly shifts = new Int32Array(bodies.length + 1),
  ) {}

  /** Where an offset of the first text is now. Within an edited body that has no meaning. */
  follow(pos: number): number {
    return pos + this.shifts[this.countBodies(({ block }) => block.rbrace < pos)]
  }

  bracesOf({ block }: Body): Braces {
    return { lbrace: this.follow(block.lbrace), rbrace: this.follow(block.rbrace + 1) - 1 }
  }

  /** The body in which text can be inserted at a current offset. */
  bodyAt(pos: number): Body | undefined {
    const body = this.bodies.at(this.countBodies((other) => this.bracesOf(other).rbrace < pos))
    return body !== undefined && this.bracesOf(body).lbrace < pos ? body : undefined
  }

  /** @param source It differs from the current one only within `body`. */
  withBody(body: Body, source: Source): FileText {
    const growth = source.text.length - this.source.text.length
    const edited = this.countBodies(({ block }) => block.rbrace < body.block.rbrace)
    const shifts = this.shifts.map((shift, count) => (count > edited ? shift + growth : shift))
    return new FileText(source, this.bodies, shifts)
  }

  /** The length of the leading run of bodies that pass `test`. */
  private countBodies(test: (body: Body) => boolean): number {
    let low = 0
    for (let high = this.bodies.length; low < high; ) {
      const middle = (low + high) >> 1
      if (test(this.bodies[middle])) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** One version of a package's files. */
export class Texts {
  /** @param indices For what an object of the first check has as its file, the place of that among `files`. */
  private constructor(
    readonly files: readonly FileText[],
    private readonly indices: ReadonlyMap<SourceFile | null, number>,
  ) {}

  /** @param contexts Those of the sources that belong to the package. */
  static first(sources: readonly Source[], contexts: readonly FileContext[], bodies: readonly Body[]): Texts {
    const bodiesBySource = new Map(sources.map((source): [Source, Body[]] => [source, []]))
    for (const body of bodies.toSorted((a, b) => a.block.lbrace - b.block.lbrace))
      if (body.block.rbrace !== NO_POS) bodiesBySource.get(body.declaration.file.syntax)?.push(body)
    const files = sources.map((source) => {
      const { fileName, text, errors, position } = source
      return new FileText({ fileName, text, errors, position }, bodiesBySource.get(source) ?? [])
    })
    return new Texts(files, new Map(contexts.map(({ source, syntax }) => [source, sources.indexOf(syntax)])))
  }

  fileOf(body: Body): FileText {
    return this.files[this.indexOf(body)]
  }

  /** @param source It differs from the current text of its file only within `body`. */
  withBody(body: Body, source: Source): Texts {
    return new Texts(this.files.with(this.indexOf(body), this.fileOf(body).withBody(body, source)), this.indices)
  }

  /** Where `target` is now, if it is in one of the package's files. */
  extentOf(target: Target): Extent | undefined {
    const isObject = 'kind' in target
    const origin = isObject ? target.file : target.file.source
    const body = origin instanceof BodyFile ? origin.body : null
    const index = body === null ? this.indices.get(origin) : this.indexOf(body)
    if (index === undefined) return undefined
    const file = this.files[index]
    const follow = (offset: number): number =>
      body === null ? file.follow(offset) : file.bracesOf(body).lbrace + offset
    const pos = follow(target.pos)
    const end = isObject ? pos + target.name.length : follow(target.end)
    const { fileName: name, position } = file.source
    const { line: endLine, column: endColumn } = position(end)
    return { ...position(pos), endLine, endColumn, source: { name, pos, end } }
  }

  private indexOf({ declaration }: Body): number {
    return this.indices.get(declaration.file.source) ?? -1
  }
}
