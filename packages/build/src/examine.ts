// The rules that need only a package's Go files and the APIs of its imports.
import type { Build, Examination, PackageCheck, PackageNode } from '@gotc/loader'
import type { Type } from '@gotc/types'
import type { Claims } from './claims'
import { judgeDebugDirectives } from './directives/debug'
import { findDirectives } from './directives/find'
import { judgeLinknames } from './directives/linkname'
import { judgePragmas } from './directives/pragmas'
import { judgeWasmFunctions } from './directives/wasm'
import { judgeEmbeds } from './embed/variables'
import { missingBodies } from './functions/bodies'
import { missingMain, providesMain } from './functions/main'
import { judgeTestFunctions } from './functions/tests'
import { closedPulls } from './linking/pulls'
import { Subject } from './support/subject'
import { judgeTypes } from './types/judge-types'

export function examine(node: PackageNode, build: Build, check: PackageCheck): Examination {
  // The standard library builds, and a dependency's variant for some tests has the code of the dependency itself.
  if (!node.root && (node.standard || node.forTest))
    return { checked: check({ syntax: false }), refusals: [], claims: undefined }

  const written = new Set<Type>()
  const checked = check({ depth: 'bodies', syntax: 'lazy', onType: (type) => void written.add(type) })
  const isParsed = checked.failures.length === 0 && checked.files.every(({ errors }) => errors.length === 0)
  if (!checked.package || !isParsed) return { checked, refusals: [], claims: undefined }

  const subject = new Subject(checked, checked.package, build, check)
  const directives = checked.files.flatMap(findDirectives)
  judgePragmas(subject, directives)
  judgeDebugDirectives(subject, directives)
  const linknames = judgeLinknames(subject, directives)
  const imported = judgeWasmFunctions(subject, directives)
  judgeTypes(subject, written)
  const claims: Claims = {
    embeds: judgeEmbeds(subject, directives),
    missingBodies: missingBodies(subject, linknames, imported),
    missingMain: missingMain(subject),
    providesMain: providesMain(linknames),
    testMain: judgeTestFunctions(subject),
    pulls: closedPulls(subject, linknames),
  }
  return { checked, refusals: subject.refusals, claims }
}
