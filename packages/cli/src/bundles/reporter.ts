// The formats for code scanning services.
export * from '../output/github'
export * from '../output/sarif'
