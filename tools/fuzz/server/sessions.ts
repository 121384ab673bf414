/** Random edits and requests. The replies must be well formed, and the diagnostics end as those of a new server. */
import { mutateText } from '../mutations'
import { Random } from '../random'
import { Editor, positionIn, type Texts, uriOf } from './editor'
import { faultIn } from './replies'

const STEPS = 60

const VOCABULARY = '. , ( ) { } [ ] * := " ` // /* é \n func type import package nil fmt. _'.split(' ')

const REQUESTS = [
  'codeAction',
  'completion',
  'definition',
  'documentHighlight',
  'documentSymbol',
  'foldingRange',
  'formatting',
  'hover',
  'implementation',
  'inlayHint',
  'prepareCallHierarchy',
  'prepareRename',
  'references',
  'rename',
  'selectionRange',
  'semanticTokens/full',
  'semanticTokens/range',
  'signatureHelp',
  'typeDefinition',
]

/** Gives what went wrong, each time with the seed that repeats it. */
export async function trySessions(files: Texts, firstSeed: number, count: number): Promise<string[]> {
  const faults: string[] = []
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const found = await new Session(files, new Random(seed, 0)).run()
    faults.push(...found.map((fault) => `seed ${seed}: ${fault}`))
  }
  return faults
}

class Session {
  private readonly editor: Editor
  private readonly faults: string[] = []
  private readonly questions: Promise<void>[] = []

  constructor(
    private readonly original: Texts,
    private readonly random: Random,
  ) {
    this.editor = new Editor(original)
  }

  async run(): Promise<string[]> {
    const { editor, random } = this
    await editor.start()
    const paths = [...this.original.keys()]
    const inUse = Array.from({ length: 3 }, () => random.pick(paths))
    for (let step = 0; step < STEPS; step++) {
      this.act(random.pick(inUse))
      // Else the next step overtakes what this one has started.
      if (random.oneIn(2)) await Promise.all(this.questions)
      if (random.oneIn(12)) await editor.settledDiagnostics()
    }
    await Promise.all(this.questions)
    await this.compareWithNewServer()
    await editor.stop()
    return [...this.faults, ...editor.logged]
  }

  private act(path: string): void {
    const { editor, random } = this
    const original = this.original.get(path) ?? ''
    const text = editor.buffers.get(path)
    const changed = (): string => (random.oneIn(3) ? original : this.typedIn(text ?? original))
    const choice = random.below(15)
    if (choice === 0) editor.write(path, random.pick([undefined, text, changed()]))
    else if (text === undefined) editor.open(path, editor.disk.get(path) ?? original)
    else if (choice === 1) editor.close(path)
    else if (choice < 6) editor.edit(path, changed())
    else this.questions.push(this.ask(path, text))
  }

  /** The text with a few slips, or with one line half typed. */
  private typedIn(text: string): string {
    const { random } = this
    if (random.oneIn(2)) return mutateText(random, text, VOCABULARY)
    const offset = random.below(text.length)
    return text.slice(0, offset) + text.slice(offset).replace(/.*/, '')
  }

  private async ask(path: string, text: string): Promise<void> {
    const { editor, random } = this
    const [start, end] = [random.below(text.length + 1), random.below(text.length + 1)]
      .sort((a, b) => a - b)
      .map((offset) => positionIn(text, offset))
    const position = random.pick([start, end])
    const method = `textDocument/${random.pick(REQUESTS)}`
    // Each kind of request takes what it needs of these.
    const params = {
      textDocument: { uri: uriOf(path) },
      position,
      positions: [position],
      range: { start, end },
      context: { includeDeclaration: true, diagnostics: [] },
      newName: random.pick(text.match(/\w+/g) ?? ['x']),
    }
    const replies = [await editor.request(method, params, random.oneIn(10))]
    const { result } = replies[0]
    if (Array.isArray(result) && result.length > 0 && method.endsWith('CallHierarchy')) {
      const direction = random.pick(['incoming', 'outgoing'])
      replies.push(await editor.request(`callHierarchy/${direction}Calls`, { item: result[0] }))
    }
    for (const fault of replies.map((reply) => faultIn(reply, position)))
      if (fault) this.faults.push(`${method} at ${path}:${position.line + 1}:${position.character + 1}: ${fault}`)
  }

  private async compareWithNewServer(): Promise<void> {
    const actual = await this.editor.settledDiagnostics()
    const fresh = new Editor(this.editor.disk)
    await fresh.start()
    for (const [path, text] of this.editor.buffers) fresh.open(path, text)
    const expected = await fresh.settledDiagnostics()
    await fresh.stop()
    const stale = actual.find((line) => !expected.includes(line))
    const lost = expected.find((line) => !actual.includes(line))
    if (stale) this.faults.push(`a new server does not say ${stale}`)
    if (lost) this.faults.push(`only a new server says ${lost}`)
  }
}
