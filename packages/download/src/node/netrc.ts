import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Environment } from '@gotc/loader'
import { basicAuthorization } from '../proxy/fetch'

/** The `Authorization` header for each machine of the user's .netrc. As in Go, `default` lends its password to none. */
export function readNetrc(env: Environment): Map<string, string> {
  const text = netrcText(env).replace(/(?<=^|\s)macdef\s[\s\S]*?(?:\n[ \t\r]*\n|$)/g, '\n')
  const words = text
    .replace(/^\s*#.*/gm, '')
    .split(/\s+/)
    .filter(Boolean)
  const headers = new Map<string, string>()
  let fields = new Map<string, string>()
  for (let index = 0; index < words.length && words[index] !== 'default'; index += 2) {
    if (words[index] === 'machine') fields = new Map()
    fields.set(words[index], words[index + 1])
    const [machine, login, password] = ['machine', 'login', 'password'].map((key) => fields.get(key))
    const host = machine?.toLowerCase()
    if (host && login && password && !headers.has(host)) headers.set(host, basicAuthorization(login, password))
  }
  return headers
}

function netrcText(env: Environment): string {
  const [home, names] = process.platform === 'win32' ? [env.USERPROFILE, ['_netrc', '.netrc']] : [env.HOME, ['.netrc']]
  for (const file of env.NETRC ? [env.NETRC] : names.flatMap((name) => (home ? join(home, name) : []))) {
    try {
      return readFileSync(file, 'utf8')
    } catch {
      // Most users have none.
    }
  }
  return ''
}
