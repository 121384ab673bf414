export { buildRules } from '@gotc/build'
