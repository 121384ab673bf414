/** One Go file, by its path in the module. Its lines end in `\n` alone, as the editor's do. */
export interface SourceText {
  readonly name: string
  readonly text: string
}

/** All that decides what a check finds, and so all that a link holds. It is never changed, only replaced. */
export interface Workspace {
  /** At least one. Files in one folder are one package. */
  readonly files: readonly SourceText[]
  readonly goVersion: string
  readonly experiments: readonly string[]
  readonly vet: boolean
}

/** The folder `shapes` is imported as `play/shapes`. */
export const MODULE_PATH = 'play'

const NEWEST_MINOR = 27

/** The language versions on offer, newest first. */
export const GO_VERSIONS: readonly string[] = Array.from(
  { length: NEWEST_MINOR },
  (_, age) => `go1.${NEWEST_MINOR - age}`,
)

/** Why a file cannot be called `name` beside `others`, or `undefined` if it can. */
export function whyNotFileName(name: string, others: readonly string[]): string | undefined {
  if (!name.endsWith('.go')) return 'The name must end in .go.'
  if (!name.split('/').every((part) => /^[A-Za-z0-9][\w.-]*$/.test(part))) {
    return 'Start each part of the path with a letter or digit, and use only letters, digits, ".", "_" and "-".'
  }
  if (name.startsWith('go.mod/')) return 'A folder cannot be called go.mod.'
  const [path, ...otherPaths] = [name, ...others].map((it) => `${it.toLowerCase()}/`)
  const clash = otherPaths.findIndex((other) => other.startsWith(path) || path.startsWith(other))
  return clash < 0 ? undefined : `That name clashes with ${others[clash]}.`
}

/** The first text of a new file: the package clause of its neighbours, or else one named after its folder. */
export function startingText(name: string, files: readonly SourceText[]): string {
  const folder = folderOf(name)
  const neighbours = files.filter((file) => folderOf(file.name) === folder)
  const clause = neighbours.map(({ text }) => /^package\s+\S+/m.exec(text)?.[0]).find(Boolean)
  const folderName = folder.slice(folder.lastIndexOf('/') + 1).replace(/^\d|\W/g, '_')
  return `${clause ?? `package ${folderName || 'main'}`}\n\n`
}

export function withText(workspace: Workspace, name: string, text: string): Workspace {
  return { ...workspace, files: workspace.files.map((file) => (file.name === name ? { name, text } : file)) }
}

function folderOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('/'), 0))
}
