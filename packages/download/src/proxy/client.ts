import type { MissingModule } from '@gotc/loader'
import { escapeCapitals } from '@gotc/loader/internal'
import { Refusal } from '../refusal'
import type { Fetch } from './fetch'
import { privacyOf } from './private'
import { DEFAULT_PATIENCE, type Patience, request, type Setback } from './request'
import { type ModuleProxy, type ProxyList, type ProxySettings, parseProxyList } from './settings'

interface ClientOptions {
  readonly fetch: Fetch
  readonly proxies?: ProxySettings
  readonly patience?: Partial<Patience>
  readonly signal?: AbortSignal
}

const NO_DIRECT = 'gotc cannot fetch from version control ("direct")'
const WITHOUT_PROXY = 'fetch it once with go mod download, or vendor it'

/** Asks the proxies of GOPROXY in turn. */
export class ProxyClient {
  private list: ProxyList | undefined
  /** A proxy that never answered is not waited for again, module after module. */
  private readonly unreachable = new Map<ModuleProxy, Setback>()
  private readonly heardFrom = new Set<ModuleProxy>()

  constructor(
    private readonly options: ClientOptions,
    private readonly onBytes: (module: MissingModule, count: number) => void,
  ) {}

  /** A module's `.mod` or `.zip`. */
  async get(module: MissingModule, { extension, limit }: { extension: string; limit: number }): Promise<Uint8Array> {
    const { proxies: settings = {}, fetch } = this.options
    // Node warns if one signal has many listeners.
    const signal = this.options.signal && AbortSignal.any([this.options.signal])
    const variable = privacyOf(module.path, settings)
    if (variable) {
      throw new Refusal(
        `${variable} keeps it from every proxy, and ${NO_DIRECT}; ${WITHOUT_PROXY}, or set GONOPROXY=none if GOPROXY is your own`,
      )
    }
    this.list ??= parseProxyList(settings)
    const file = escapeCapitals(`${module.path}/@v/${module.version}.${extension}`)
    const patience = { ...DEFAULT_PATIENCE, ...this.options.patience }
    const onBytes = (count: number): void => this.onBytes(module, count)
    const setbacks: Setback[] = []
    for (const proxy of this.list.proxies) {
      const answer =
        this.unreachable.get(proxy) ?? (await request({ fetch, proxy, file, limit, patience, signal, onBytes }))
      this.note(proxy, answer)
      if (!('kind' in answer)) return answer
      if (answer.kind !== 'absent' && !proxy.yieldsOnError) throw new Refusal(answer.cause)
      setbacks.push(answer)
    }
    throw new Refusal([...new Set(setbacks.map(({ cause }) => cause)), ...endOf(this.list)].join('; '))
  }

  private note(proxy: ModuleProxy, answer: Uint8Array | Setback): void {
    if (!('kind' in answer) || answer.kind !== 'unreachable') this.heardFrom.add(proxy)
    else if (!this.heardFrom.has(proxy)) this.unreachable.set(proxy, answer)
  }
}

function endOf({ last }: ProxyList): string[] {
  if (last === 'off') return ['module lookup disabled by GOPROXY=off']
  return last === 'direct' ? [NO_DIRECT, `name a proxy that has it in GOPROXY, ${WITHOUT_PROXY}`] : []
}
