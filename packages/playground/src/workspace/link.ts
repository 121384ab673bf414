// A workspace as the fragment of a URL. People keep links, so a version, once written, is read forever: a change of
// meaning takes a new version and a reader of its own. docs/playground.md specifies the format.
import { EXPERIMENT_SWITCHES } from './experiments'
import { GO_VERSIONS, type SourceText, type Workspace, whyNotFileName } from './workspace'

/** What a link holds, with a warning for each setting that this page does not know, or why it cannot be opened. */
export type OpenedLink =
  | { readonly workspace: Workspace; readonly warnings: readonly string[] }
  | { readonly workspace: undefined; readonly reason: string }

/** Deflate packs a thousandfold, so a short link could otherwise fill the memory. */
const MAX_LINK_CONTENT = 16 << 20

class DamagedLink extends Error {}

/** The fragment, with its `#`. It rejects a workspace that is too large to be read back. */
export async function encodeLink({ files, goVersion, experiments, vet }: Workspace): Promise<string> {
  const content = new Blob([JSON.stringify({ files, goVersion, experiments, vet })])
  if (content.size > MAX_LINK_CONTENT) throw new Error('the code is larger than 16 MiB')
  const packed = await new Response(content.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer()
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''))
  return `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

/** Reads a fragment, with its `#`. It never rejects. */
export async function decodeLink(fragment: string): Promise<OpenedLink> {
  const [, version, payload] = /^#v(\d+)=(.*)$/s.exec(fragment) ?? []
  if (version === undefined) return { workspace: undefined, reason: 'it is not a playground link' }
  if (version !== '1') return { workspace: undefined, reason: 'it needs a newer version of the playground' }
  try {
    return readVersion1(JSON.parse(await unpack(payload)))
  } catch (error) {
    return { workspace: undefined, reason: error instanceof DamagedLink ? error.message : 'it is damaged or cut short' }
  }
}

async function unpack(payload: string): Promise<string> {
  const packed = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (it) => it.charCodeAt(0))
  let size = 0
  const limiter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length
      if (size > MAX_LINK_CONTENT) controller.error(new DamagedLink('it holds more than 16 MiB'))
      else controller.enqueue(chunk)
    },
  })
  const reader = new Blob([packed])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .pipeThrough(limiter)
    .getReader()
  const decoder = new TextDecoder()
  let text = ''
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    text += decoder.decode(part.value, { stream: true })
  }
  return text
}

function readVersion1(content: unknown): OpenedLink {
  const { files, goVersion, experiments, vet } = fieldsOf(content)
  if (typeof goVersion !== 'string' || typeof vet !== 'boolean' || !Array.isArray(experiments)) {
    throw new DamagedLink('its settings are damaged')
  }
  const known = EXPERIMENT_SWITCHES.map(({ name }) => name)
  const warnings = experiments
    .filter((name) => !known.includes(name))
    .map((name) => `The link turns on the experiment ${JSON.stringify(name)}, which this playground does not have.`)
  const hasVersion = GO_VERSIONS.includes(goVersion)
  if (!hasVersion) warnings.push(`The link asks for ${JSON.stringify(goVersion)}; it is checked as ${GO_VERSIONS[0]}.`)
  const workspace = {
    files: readFiles(files),
    goVersion: hasVersion ? goVersion : GO_VERSIONS[0],
    experiments: known.filter((name) => experiments.includes(name)),
    vet,
  }
  return { workspace, warnings }
}

function readFiles(entries: unknown): SourceText[] {
  if (!Array.isArray(entries) || entries.length === 0) throw new DamagedLink('it has no files')
  const names: string[] = []
  return entries.map((entry): SourceText => {
    const { name, text } = fieldsOf(entry)
    if (typeof name !== 'string' || typeof text !== 'string') throw new DamagedLink('one of its files is damaged')
    if (whyNotFileName(name, names)) throw new DamagedLink(`it has a bad file name, ${JSON.stringify(name)}`)
    names.push(name)
    return { name, text: text.replace(/\r\n?/g, '\n') }
  })
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' ? { ...value } : {}
}
