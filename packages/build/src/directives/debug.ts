import { godebugFault, keyOf } from '../support/godebug'
import { type Spot, spotOf } from '../support/refusal'
import type { Subject } from '../support/subject'
import type { Directive } from './find'

const DEBUG = /^go:debug(?:[ \t](.*))?$/s

/** Only a program heeds `//go:debug`, but the go command reads it before the package clause of any file. */
export function judgeDebugDirectives(subject: Subject, directives: readonly Directive[]): void {
  const given = new Map<string, Spot>()
  for (const { file, text, pos, end } of directives) {
    const match = pos < file.package ? DEBUG.exec(text) : null
    if (!match) continue
    const setting = (match[1] ?? '').trim()
    const spot = spotOf(file, { pos: pos - '//'.length, end })
    const fault = godebugFault(setting)
    // The tests of a program may override its settings.
    const key = `${file.fileName.endsWith('_test.go')} ${keyOf(setting)}`
    const earlier = given.get(key)
    if (fault) {
      subject.refuse(spot, fault[0], `invalid //go:debug: ${fault[1]}`)
    } else if (earlier) {
      const note = { file: earlier.file, line: earlier.line, column: earlier.column, message: 'previous //go:debug' }
      subject.refuse(spot, 'InvalidGodebug', `repeated //go:debug for ${keyOf(setting)}`, [note])
    } else {
      given.set(key, spot)
    }
  }
}
