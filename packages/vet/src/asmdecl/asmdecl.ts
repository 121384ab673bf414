import type { Analyzer, Pass, TextFile } from '@gotc/analysis'
import type { Signature } from '@gotc/types'
import { fieldsOf, linesOf, withoutComment } from '../support/lines'
import { assemblyFiles } from '../support/source-files'
import { type Architecture, architectureNamed } from './architectures'
import { Frame } from './frame'
import { Routine } from './routine'
import { headerIn, startsFunction } from './syntax'

export const asmdecl: Analyzer<void> = {
  name: 'asmdecl',
  doc: 'Finds assembly that does not agree with the Go declaration of its function.',
  usesOtherFiles: true,
  run(pass): void {
    const files = assemblyFiles(pass)
    if (files.length === 0) return
    const frameOf = framesOf(pass)
    for (const file of files) {
      const architecture = architectureOf(file, pass.goarch)
      if (architecture) checkFile(pass, file, architecture, frameOf)
    }
  },
}

type FrameOf = (name: string, architecture: Architecture) => Frame | undefined

/** The frames of the functions that have no body, each laid out when it is first wanted. */
function framesOf({ files, info }: Pass): FrameOf {
  const signatures = new Map<string, Signature>()
  for (const declaration of files.flatMap(({ decls }) => decls)) {
    const func = declaration.kind === 'FuncDecl' && !declaration.body ? info.objectOf(declaration.name) : undefined
    if (func?.kind === 'Func') signatures.set(func.name, func.signature)
  }
  const frames = new Map<string, Frame>()
  return (name, architecture) => {
    const key = `${architecture.name} ${name}`
    const signature = signatures.get(name)
    if (signature && !frames.has(key)) frames.set(key, new Frame(signature, architecture))
    return frames.get(key)
  }
}

/** That of the file's name, else the first in a `+build` line above its functions, else the target's. */
function architectureOf(file: TextFile, goarch: string): Architecture | undefined {
  const { fileName } = file
  const named = architectureNamed(fileName.slice(fileName.lastIndexOf('_') + 1, -'.s'.length))
  if (named) return named
  for (const { text } of linesOf(file)) {
    const options = fieldsOf(/\/\/\s+\+build\s(.*)/.exec(text)?.[1] ?? '')
    const [listed] = options.flatMap((option) => architectureNamed(option) ?? [])
    if (listed) return options.includes(goarch) ? architectureNamed(goarch) : listed
    if (headerIn(withoutComment(text))) break
  }
  return architectureNamed(goarch)
}

function checkFile(pass: Pass, file: TextFile, architecture: Architecture, frameOf: FrameOf): void {
  let routine: Routine | undefined
  for (const line of linesOf(file)) {
    const code = withoutComment(line.text)
    if (!startsFunction(code)) {
      routine?.checkLine(line, code)
      continue
    }
    routine?.finish()
    const header = headerIn(code)
    const isOwn = header && (header.path === '' || header.path === pass.package.path)
    routine = isOwn ? new Routine(pass, architecture, header, frameOf(header.name, architecture)) : undefined
    routine?.checkHeader(line)
  }
  routine?.finish()
}
