export type { CustomRequest, ReadOnlyFolder, ServerOptions, Watcher } from './options'
export { servePort } from './session/serve'
export type { Port } from './transport/port'
