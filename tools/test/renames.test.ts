import { memoryFileSystem } from '@gotc/loader'
import { openProject } from '@gotc/project'
import { expect, test } from 'vitest'
import { tryRenames } from '../fuzz/renames'
import { files } from './sample-module'

test('a module still checks after each of 200 accepted renames', async () => {
  const project = openProject({ fileSystem: memoryFileSystem(files), dir: '/m', tests: true })
  expect((await project.snapshot.diagnostics()).findings).toEqual([])
  const { accepted, foreign, refused, broken } = await tryRenames(project, 1, 200)
  expect({ accepted, broken }).toEqual({ accepted: 200, broken: [] })
  expect(refused).toBeGreaterThan(50)
  expect(foreign).toBeGreaterThan(3)
})
