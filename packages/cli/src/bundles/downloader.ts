// All that touches the network or the store of modules. No run that was not asked to download loads it.
export * from '../commands/cache/manage'
export * from '../commands/lsp/download'
export * from '../loading/download'
