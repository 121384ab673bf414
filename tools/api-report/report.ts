import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor'
import { stageDeclarations } from './declarations'
import type { EntryPoint } from './entry-points'

/** The report of each entry point, as its sources are now, by the path where it is kept. */
export function currentReports(root: string, entryPoints: EntryPoint[]): Map<string, string> {
  const stage = realpathSync(mkdtempSync(join(tmpdir(), 'gotc-api-')))
  try {
    stageDeclarations(root, entryPoints, stage)
    return new Map(
      entryPoints.map((entry) => [`packages/${entry.folder}/api/${entry.name}.api.md`, extract(stage, entry)]),
    )
  } finally {
    rmSync(stage, { recursive: true })
  }
}

function extract(stage: string, { folder, name }: EntryPoint): string {
  const projectFolder = join(stage, 'packages', folder)
  const entryFile = join(projectFolder, 'dist', `${name}.d.ts`)
  const compilerOptions = {
    lib: ['ES2023', 'DOM'],
    types: [],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    skipLibCheck: true,
  }
  const silent = { default: { logLevel: ExtractorLogLevel.None } }
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entryFile,
      compiler: { overrideTsconfig: { compilerOptions, files: [entryFile] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        // This variant leaves out what is marked `@internal`.
        reportVariants: ['public'],
        reportFolder: projectFolder,
        reportTempFolder: projectFolder,
        // A type with no exported name is promised too, if an export mentions it.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  })
  const { succeeded } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message): void {
      message.handled = message.logLevel !== ExtractorLogLevel.Error
    },
  })
  if (!succeeded) throw new Error(`API Extractor failed on packages/${folder}/src/${name}.ts`)
  return withoutTags(readFileSync(join(projectFolder, `${name}.public.api.md`), 'utf8'))
}

/** Drops the marks that every declaration bears, so that a report changes only when a type does. */
function withoutTags(report: string): string {
  return report.replace(/^ *\/\/( @public)?( \(undocumented\))?\n/gm, '').replace(/^\/\/ \(No @package.*\n\n/m, '')
}
