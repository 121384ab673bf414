// GODEBUG settings, as go.mod, go.work and `//go:debug` give them.
import { GO_RELEASE } from '@gotc/loader/internal'
import { minorVersionOf } from '@gotc/syntax'
import { isGoVersion } from '@gotc/syntax/internal'
import { GODEBUG_SETTINGS, REMOVED_GODEBUG_SETTINGS } from './godebug.generated'
import type { Fault } from './refusal'

export function keyOf(setting: string): string {
  return setting.split('=', 1)[0]
}

/** What is wrong with `key=value`. Only `default` and the removed settings are particular about their value. */
export function godebugFault(setting: string): Fault | undefined {
  if (!setting.includes('=')) return ['InvalidGodebug', 'missing key=value']
  const key = keyOf(setting)
  const value = setting.slice(key.length + 1)
  for (const [part, text] of Object.entries({ key, value })) {
    if (/[ \t]/.test(text)) return ['InvalidGodebug', `${part} contains space`]
    if (text.includes(',')) return ['InvalidGodebug', `${part} contains comma`]
  }
  if (key === 'default') return defaultFault(value)
  const removed = REMOVED_GODEBUG_SETTINGS.get(key)
  if (removed?.oldValues.includes(value)) {
    const page = `https://go.dev/doc/godebug#go-1${removed.release}`
    return ['RemovedGodebug', `removed GODEBUG "${key}" set to old value "${value}" (${page})`]
  }
  return removed || GODEBUG_SETTINGS.has(key) ? undefined : ['InvalidGodebug', `unknown godebug ${JSON.stringify(key)}`]
}

function defaultFault(value: string): Fault | undefined {
  const version = value.slice('go'.length)
  if (!value.startsWith('go') || !(version === '1' || isGoVersion(version)))
    return ['InvalidGodebug', 'value for default= must be goVERSION']
  const isTooNew = (minorVersionOf(value) ?? 0) > GO_RELEASE
  return isTooNew ? ['InvalidGodebug', `default=${value} too new (toolchain is go1.${GO_RELEASE})`] : undefined
}
