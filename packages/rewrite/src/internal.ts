// For gotc's own packages. This is not API, and may change in any release.

export { assumedName, isImportPath, mayImport, pathOf } from './nodes/paths'
