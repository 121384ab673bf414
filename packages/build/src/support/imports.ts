import { unquote } from '@gotc/constant'
import type { File, ImportSpec } from '@gotc/syntax'

export function importOf(file: File, path: string): ImportSpec | undefined {
  return file.imports.find((spec) => unquote(spec.path.value) === path)
}
