import type { DirectoryEntry, FileSystem, PathStyle } from '@gotc/loader'
import { type Header, messageOf, Paths } from '@gotc/loader/internal'
import { sameBytes } from './bytes'
import { inventoryOf, summaryOf } from './listing'

/** An inventory is a listing in which every name counts. */
type Questions = FileSystem & { readonly inventory: FileSystem['readDirectory'] }

type Question = 'readFile' | 'readDirectory' | 'inventory' | 'kindOf' | 'realPath'

/** What the file system gave, or else what it threw. */
type Answer<Asked extends Question = Question> = ReturnType<Questions[Asked]> | Error

type Answers = { readonly [Asked in Question]: Map<string, Answer<Asked>> }

/** What has been read of the disk, for a watcher. Downloaded modules are left out, as they do not change. */
export interface Footprint {
  /** The folders that were listed. A Go file, a go.mod or a folder that appears in one of them may matter. */
  readonly folders: readonly string[]
  /** The files that were read, and the paths at which something was looked for. */
  readonly paths: readonly string[]
  /** Those of `folders` in which any name that comes or goes may matter, since files are embedded from them. */
  readonly assetFolders?: readonly string[]
}

/** How the disk has moved on. */
export interface Rereading {
  readonly disk: Disk
  /** The files with other contents. */
  readonly files: readonly string[]
  /** Whether anything else differs, such as a listing. */
  readonly isReshaped: boolean
}

/** A file system held still: it is asked each question once, and the answer stands until it is read again. */
export class Disk implements FileSystem {
  readonly pathStyle: PathStyle
  readonly paths: Paths

  /**
   * @param fixedFolders Where downloaded modules are. Their files never change, so they need not be kept.
   * @param headers What the loader has learnt of each Go file.
   */
  constructor(
    private readonly base: FileSystem,
    private readonly fixedFolders: readonly string[],
    private readonly answers: Answers = copyOf(undefined),
    readonly headers: Map<string, Header> = new Map(),
  ) {
    this.pathStyle = base.pathStyle
    this.paths = new Paths(base.pathStyle)
  }

  /** A copy, whose further answers this one does not keep. */
  fork(): Disk {
    return new Disk(this.base, this.fixedFolders, copyOf(this.answers), new Map(this.headers))
  }

  readFile(path: string): Uint8Array | undefined {
    return this.isFixed(path) ? this.base.readFile(path) : this.ask('readFile', path)
  }

  /** The rest is read too, so that a header always belongs to the contents. */
  readHead(path: string, length: number): Uint8Array | undefined {
    return this.isFixed(path) ? this.base.readHead(path, length) : this.readFile(path)?.subarray(0, length)
  }

  readDirectory(path: string): DirectoryEntry[] | undefined {
    return this.ask('readDirectory', path)
  }

  kindOf(path: string): 'file' | 'directory' | undefined {
    return this.ask('kindOf', path)
  }

  realPath(path: string): string | undefined {
    return this.ask('realPath', path)
  }

  /** The same disk, for listings in which every name counts. */
  get assets(): FileSystem {
    return Object.assign(Object.create(this), { readDirectory: (path: string) => this.ask('inventory', path) })
  }

  /** Whether this is a Go file of a downloaded module. The go.mod of one may yet arrive. */
  isFixed(path: string): boolean {
    return path.endsWith('.go') && this.liesInFixedFolder(path)
  }

  /** Asks again about `paths`, what lies below them and the folders above them; or about everything. */
  reread(paths: readonly string[] | 'all'): Rereading {
    const isConcerned = paths === 'all' ? () => true : this.relatedTo(paths)
    const files: string[] = []
    let isReshaped = false
    let answers: Answers | undefined
    for (const question of ['readFile', 'readDirectory', 'inventory', 'kindOf', 'realPath'] as const) {
      for (const [path, known] of this.answers[question]) {
        if (!isConcerned(path)) continue
        const answer = this.askAnew(question, path)
        if (isSame(known, answer, question === 'inventory' ? inventoryOf : summaryOf)) continue
        answers ??= copyOf(this.answers)
        ;(answers[question] as Map<string, Answer>).set(path, answer)
        if (question === 'readFile') files.push(path)
        else isReshaped = true
      }
    }
    if (!answers) return { disk: this, files, isReshaped }
    const headers = new Map(this.headers)
    for (const file of files) headers.delete(file)
    return { disk: new Disk(this.base, this.fixedFolders, answers, headers), files, isReshaped }
  }

  get footprint(): Footprint {
    const folders = new Set<string>()
    const paths = new Set<string>()
    for (const answers of Object.values(this.answers)) {
      for (const [path, answer] of answers) {
        if (answer !== undefined && this.liesInFixedFolder(path)) continue
        if (Array.isArray(answer)) folders.add(path)
        else paths.add(path)
      }
    }
    const assetFolders = [...this.answers.inventory.keys()].filter((path) => folders.has(path))
    return {
      folders: [...folders],
      paths: [...paths].filter((path) => !folders.has(path)),
      ...(assetFolders.length > 0 && { assetFolders }),
    }
  }

  private ask<Asked extends Question>(question: Asked, path: string): ReturnType<Questions[Asked]> {
    const answers: Map<string, Answer<Asked>> = this.answers[question]
    let answer = answers.get(path)
    if (answer === undefined && !answers.has(path)) {
      answer = this.askAnew(question, path)
      answers.set(path, answer)
    }
    if (answer instanceof Error) throw answer
    return answer as ReturnType<Questions[Asked]>
  }

  private askAnew<Asked extends Question>(question: Asked, path: string): Answer<Asked> {
    try {
      return this.base[question === 'inventory' ? 'readDirectory' : (question as Exclude<Question, 'inventory'>)](
        path,
      ) as Answer<Asked>
    } catch (error) {
      return new Error(messageOf(error))
    }
  }

  private liesInFixedFolder(path: string): boolean {
    return this.fixedFolders.some((folder) => this.paths.within(folder, path) !== undefined)
  }

  private relatedTo(changed: readonly string[]): (path: string) => boolean {
    const lineOf = (path: string): string[] => {
      const line = [this.paths.key(path)]
      for (let up = this.paths.parent(line[0]); up !== line.at(-1); up = this.paths.parent(up)) line.push(up)
      return line
    }
    const named = new Set(changed.map((path) => this.paths.key(path)))
    const above = new Set(changed.flatMap(lineOf))
    return (path) => above.has(this.paths.key(path)) || lineOf(path).some((step) => named.has(step))
  }
}

function copyOf(answers: Answers | undefined): Answers {
  return {
    readFile: new Map(answers?.readFile),
    readDirectory: new Map(answers?.readDirectory),
    inventory: new Map(answers?.inventory),
    kindOf: new Map(answers?.kindOf),
    realPath: new Map(answers?.realPath),
  }
}

function isSame(a: Answer, b: Answer, summarize: typeof summaryOf): boolean {
  if (a instanceof Error && b instanceof Error) return a.message === b.message
  if (Array.isArray(a) && Array.isArray(b)) return summarize(a) === summarize(b)
  return ArrayBuffer.isView(a) && ArrayBuffer.isView(b) ? sameBytes(a, b) : a === b
}
