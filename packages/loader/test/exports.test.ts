import * as loader from '@gotc/loader'
import * as node from '@gotc/loader/node'
import { expect, test } from 'vitest'

test('the exported names', () => {
  expect(Object.keys(loader).sort()).toEqual([
    'checkGraph',
    'checkPackage',
    'load',
    'loadGraph',
    'memoryFileSystem',
    'moduleHosts',
  ])
  expect(Object.keys(node).sort()).toEqual(['cacheFolder', 'chosenVariables', 'diskFileSystem', 'nodeHost'])
})
