// The layers of the workspace, enforced by `pnpm layers`.
import { existsSync, readdirSync, readFileSync } from 'node:fs'

/** What each library builds on, lowest first. It may also import whatever those build on. */
const libraries = {
  syntax: [],
  constant: [],
  inspector: ['syntax'],
  format: ['syntax'],
  types: ['constant'],
  typesets: ['types'],
  exportdata: ['types', 'constant'],
  rewrite: ['format', 'inspector', 'types'],
  infer: ['types', 'typesets'],
  stdlib: ['exportdata', 'types'],
  checker: ['syntax', 'inspector', 'infer'],
  loader: ['checker', 'stdlib', 'exportdata'],
  analysis: ['checker', 'rewrite'],
  vet: ['analysis'],
  download: ['loader'],
  build: ['loader'],
  config: ['loader', 'analysis'],
  project: ['loader', 'analysis'],
  service: ['project', 'vet'],
  lsp: ['config', 'service'],
}
/** Above the core, a well-kept library is better than our own code. */
const mayUseOutside = ['config', 'download', 'project', 'lsp']
const layers = { ...libraries, cli: Object.keys(libraries), playground: Object.keys(libraries) }

const anyOf = (names) => `(${names.join('|')})`
const below = (name) => layers[name].flatMap((lower) => [lower, ...below(lower)])
const sourcesOf = (names) => `^packages/${anyOf(names)}/src/`
const nodeEntry = '^packages/[^/]+/src/(node\\.ts$|node/)'
const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from, to })

function declaredBy(name) {
  const manifest = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'))
  // The applications are bundled, so what they import is needed only to build them.
  const declared = name in libraries ? manifest.dependencies : { ...manifest.dependencies, ...manifest.devDependencies }
  return Object.keys(declared ?? {}).map((dependency) => dependency.replace('@gotc/', ''))
}

function rulesFor(name) {
  const from = { path: sourcesOf([name]) }
  if (!(name in layers)) throw new Error(`packages/${name} has no layer: add it to .dependency-cruiser.mjs`)
  return [
    forbid('upward-import', `${name} may import only the layers that it builds on.`, from, {
      path: '^packages/',
      pathNot: `^packages/${anyOf([name, ...new Set(below(name))])}/`,
    }),
    forbid('undeclared-import', `Declare it in packages/${name}/package.json.`, from, {
      path: '^packages/',
      pathNot: `^packages/${anyOf([name, ...declaredBy(name)])}/`,
    }),
    forbid('path-into-package', 'Import another package by its name.', from, {
      path: '^packages/',
      pathNot: `^packages/${name}/`,
      dependencyTypesNot: ['aliased-tsconfig-paths'],
    }),
  ]
}

const sources = { path: '^packages/[^/]+/src/' }

export default {
  forbidden: [
    ...readdirSync('packages')
      .filter((name) => existsSync(`packages/${name}/package.json`))
      .flatMap(rulesFor),
    forbid('unresolved-import', 'Nothing has this name.', sources, { couldNotResolve: true }),
    forbid('undeclared-import', "Declare it in the package's manifest.", sources, {
      dependencyTypes: ['npm-no-pkg', 'npm-unknown'],
      // The manifest's `imports` declares these.
      dependencyTypesNot: ['aliased-subpath-import'],
    }),
    forbid(
      'outside-dependency',
      'The core depends on nothing outside the workspace.',
      { path: sourcesOf(Object.keys(libraries).filter((name) => !mayUseOutside.includes(name))) },
      { pathNot: '^packages/', dependencyTypesNot: ['core'] },
    ),
    forbid(
      'internal-import',
      'These show what anyone can build, so they keep to the public API.',
      { path: sourcesOf(['vet', 'playground']) },
      { path: '^packages/[^/]+/src/internal\\.ts$' },
    ),
    forbid(
      'node-import',
      'Only the command and the entry points named /node may use Node: all else also runs in a browser.',
      { ...sources, pathNot: [sourcesOf(['cli']), nodeEntry] },
      { dependencyTypes: ['core'] },
    ),
    forbid(
      'node-import',
      'An entry point named /node would bring Node in with it.',
      { ...sources, pathNot: [sourcesOf(['cli']), nodeEntry] },
      { path: nodeEntry },
    ),
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^packages/[^/]+/(dist/|test/|[^/]+\\.config\\.ts$)' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
}
