export { type FormatError, type FormatOptions, type FormatResult, format } from './format'
export { type FormatNodeOptions, formatNode } from './format-node'
