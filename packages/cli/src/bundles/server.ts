// The language server, with a checker of its own, so that the other commands do not load its features.
export * from '../commands/lsp/serve'
