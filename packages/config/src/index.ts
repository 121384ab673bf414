export type { Config, ConfigProblem, ParsedConfig } from './config'
export { type ConfigSearch, findConfig } from './find'
export { type ConfigOptions, parseConfig } from './parse'
