/** The export decoder. Damaged bytes must give an ExportDataError or a package that can be read through. */
import { check } from '@gotc/checker'
import { decodePackage, ExportDataError, encodePackage, fingerprintInput } from '@gotc/exportdata'
import { stdlibImporter } from '@gotc/stdlib'
import { parseFile } from '@gotc/syntax'
import type { Importer, Package } from '@gotc/types'
import { seal } from '../../../packages/exportdata/src/bytes/envelope'
import { mutateBytes } from '../mutations'
import { samplePrograms } from '../programs'
import type { Target } from '../target'

export function exportDataTarget(corpora: readonly string[]): Target {
  const programs = samplePrograms(corpora)
  const importer = stdlibImporter()
  const encoded = new Map<string, Uint8Array>()
  return {
    generate(random): Uint8Array {
      const program = random.pick(programs)
      const bytes = encoded.get(program) ?? exportsOf(program, importer)
      encoded.set(program, bytes)
      if (random.oneIn(10)) return mutateBytes(random, bytes)
      // With the checksum made right again, the damage reaches the decoder.
      const api = fingerprintInput(bytes)
      const positions = bytes.subarray(api.byteOffset - bytes.byteOffset + api.length)
      return random.oneIn(6)
        ? seal(section(api), section(mutateBytes(random, positions)))
        : seal(section(mutateBytes(random, api)), section(positions))
    },
    run(input): void {
      try {
        readThrough(decodePackage(input, { importer }))
      } catch (error) {
        if (!(error instanceof ExportDataError)) throw error
      }
    },
  }
}

function exportsOf(program: string, importer: Importer): Uint8Array {
  return encodePackage(check('p', [parseFile('input.go', program)], { importer, ignoreFunctionBodies: true }).package)
}

function section(bytes: Uint8Array): { bytes: Uint8Array; length: number } {
  return { bytes, length: bytes.length }
}

function readThrough(pkg: Package): string[] {
  return Array.from(pkg.scope, (object) => {
    const { type } = object
    const methods = type?.kind === 'Named' ? type.methods : []
    return `${object} ${object.position?.line} ${type?.underlying} ${methods.join()}`
  })
}
