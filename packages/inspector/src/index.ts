export type { Cursor } from './cursor'
export { Inspector } from './inspector'
export { inspect, type Visitor, walk } from './walk'
