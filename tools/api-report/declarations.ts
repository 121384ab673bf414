import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import ts from 'typescript'
import type { EntryPoint } from './entry-points'

/**
 * Lays out in `stage` what a user would install: the manifests and declarations of these entry points and of all that
 * they import, linked into `node_modules`. It checks no function body, which makes it far quicker than a build.
 */
export function stageDeclarations(root: string, entryPoints: EntryPoint[], stage: string): void {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const program = ts.createProgram(
    entryPoints.map(({ folder, name }) => join(root, 'packages', folder, 'src', `${name}.ts`)),
    { ...options, noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true },
  )
  const folders = new Set<string>()
  const { diagnostics } = program.emit(undefined, (file, text) => {
    const [folder, , ...path] = relative(join(root, 'packages'), file).split(sep)
    folders.add(folder)
    ts.sys.writeFile(join(stage, 'packages', folder, 'dist', ...path), text)
  })
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)))

  mkdirSync(join(stage, 'node_modules/@gotc'), { recursive: true })
  for (const folder of folders) {
    const staged = join(stage, 'packages', folder)
    cpSync(join(root, 'packages', folder, 'package.json'), join(staged, 'package.json'))
    symlinkSync(staged, join(stage, 'node_modules/@gotc', folder), 'junction')
  }
}
