import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** The tests drive the built command. */
export default function build() {
  execFileSync(process.execPath, [path('../../../../node_modules/tsup/dist/cli-default.js')], { cwd: path('../..') })
}
