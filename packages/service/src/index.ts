export { definition } from './navigation/definition'
export { type Hover, hover } from './navigation/hover'
export type { FileEdit, Location, Point } from './places'
export { textOf } from './sources/standard-files'
