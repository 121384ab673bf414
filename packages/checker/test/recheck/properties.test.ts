// The packages of testdata have errors of every kind, in bodies and around them.
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { flaggedExperiments } from '@gotc/checker'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import { expect, test } from 'vitest'
import { Random } from '../../../../tools/fuzz/random'
import { followRandomEdits } from './edits'

const SEED = Number(process.env.SEED ?? 1)
const EDITS = Number(process.env.EDITS ?? 20)

const testdata = fileURLToPath(new URL('../../../../testdata', import.meta.url))
const importer = stdlibImporter()

const isFolder = (path) => statSync(join(testdata, path)).isDirectory()
const entries = (path) => readdirSync(join(testdata, path)).map((name) => join(path, name))
const goFiles = (rule) => (isFolder(rule) ? entries(rule) : [rule]).filter((path) => path.endsWith('.go'))

test('after random edits to bodies, the result is that of a fresh check', { timeout: 6000 * EDITS }, () => {
  const packages = entries('.').filter(isFolder).flatMap(entries).map(goFiles)
  let followed = 0
  for (const [index, paths] of packages.filter(({ length }) => length > 0).entries()) {
    const random = new Random(SEED, index)
    const sources = paths.map((path) => [path, readFileSync(join(testdata, path), 'utf8')])
    const experiments = flaggedExperiments(parseFile(...sources[0], { importsOnly: true }))
    const options = {
      importer,
      experiments,
      allErrors: random.oneIn(2),
      fakeImportC: random.oneIn(2),
      cgo: random.oneIn(2),
    }
    followed += followRandomEdits(random, 'p', sources, options, EDITS)
  }
  // Declining every edit would be exact too.
  expect(followed).toBeGreaterThan((packages.length * EDITS) / 4)
})

test('so it is with absent packages, whose names depend on the whole file', { timeout: 6000 * EDITS }, () => {
  const options = { importer: { import: () => ({ reason: 'absent', absent: true }) } }
  const text = `package p
import ("a.test/alpha"; "a.test/beta")
var v = alpha.V
func f() { beta.F(v) }
func g() { w := beta.W; _ = w }
func h() int { return 0 }
const Upper, Other = 1, 2; var _ = struct{ gamma, delta int }{}.gamma
`
  let followed = 0
  for (let index = 0; index < 100; index++)
    followed += followRandomEdits(new Random(SEED, index), 'p', [['a.go', text]], options, EDITS)
  expect(followed).toBeGreaterThan(25 * EDITS)
})
