// A maintainer's side of a release, played in a scratch clone with the very commands of a real one.
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Registry } from './registry'
import { repository, run, tool } from './shell'

const CHANGE = 'A change made up for the rehearsal.'
const PNPM = tool('pnpm', '.')

export interface PublicPackage {
  readonly name: string
  readonly version: string
  readonly license: string
  readonly folder: string
}

function publicPackages(clone: string): PublicPackage[] {
  return readdirSync(join(clone, 'packages'))
    .map((name) => join(clone, 'packages', name))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder }))
    .filter((manifest) => !manifest.private)
}

/** Clones the commit that is checked out, onto the branch that changesets expects. */
export function cloneRepository(clone: string): void {
  run(repository, ['git', 'clone', '--quiet', repository, clone])
  run(clone, ['git', 'checkout', '--quiet', '-B', 'main'])
  run(clone, ['git', 'config', 'user.name', 'Rehearsal'])
  run(clone, ['git', 'config', 'user.email', 'rehearsal@example.com'])
}

/** Changes only a library, since the command, which bundles the libraries, must be released all the same. */
export function version(clone: string): PublicPackage[] {
  run(clone, [PNPM, 'install', '--frozen-lockfile', '--prefer-offline', '--prod=false', '--filter=!@gotc/tools'])
  const before = publicPackages(clone)
  writeFileSync(join(clone, '.changeset/rehearsal.md'), `---\n'@gotc/checker': patch\n---\n\n${CHANGE}\n`)
  run(clone, [PNPM, 'release:version'])
  run(clone, ['git', 'add', '--all'])
  run(clone, ['git', 'commit', '--quiet', '--no-gpg-sign', '--message', 'Version the packages'])

  const packages = publicPackages(clone)
  for (const [index, { name, version, folder }] of packages.entries()) {
    assert.notEqual(version, before[index].version, `${name} has no new version`)
    const changelog = readFileSync(join(folder, 'CHANGELOG.md'), 'utf8')
    assert(changelog.includes(`## ${version}`), `the changelog of ${name} lacks ${version}`)
    assert.equal(changelog.includes(CHANGE), name === '@gotc/checker', `the changelog of ${name} is not its own`)
  }
  return packages
}

export function publish(clone: string, registry: Registry): void {
  writeFileSync(join(clone, '.npmrc'), registry.npmrc)
  const env = { npm_config_registry: registry.url, TURBO_CACHE_DIR: join(repository, 'node_modules/.cache/rehearsal') }
  const target = run(clone, [PNPM, 'config', 'get', '@gotc:registry'], { env }).trim()
  assert.equal(target, registry.url, 'the release would go to another registry')
  run(clone, [PNPM, 'release:publish'], { env })
}

/** Packs a package into a folder of its own below `destination`, checks the tarball, and gives its path. */
export function packAndLint({ name, license, folder }: PublicPackage, destination: string): string {
  const own = join(destination, name)
  mkdirSync(own, { recursive: true })
  run(folder, [PNPM, 'pack', '--pack-destination', own])
  const tarball = join(own, readdirSync(own)[0])

  const listing = run(own, ['tar', '-tzf', tarball])
  const required = ['LICENSE', 'README.md', 'CHANGELOG.md', ...(license.includes('BSD') ? ['NOTICE'] : [])]
  for (const file of required) assert(listing.includes(`/${file}\n`), `the tarball of ${name} lacks ${file}`)
  run(own, [tool('publint'), 'run', tarball, '--strict'])
  run(own, [tool('attw'), tarball, '--ignore-rules', 'cjs-resolves-to-esm', '--no-definitely-typed'])
  return tarball
}
