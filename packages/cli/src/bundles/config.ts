// The reader of gotc.json. It is loaded only if there is one, and the cache does not know it.
export * from '../loading/parse-config'
