export { codeBlock } from './text/markdown'
