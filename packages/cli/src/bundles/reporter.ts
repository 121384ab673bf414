// The formats that quote the source: for a terminal, and for code scanning services.
export * from '../output/github'
export * from '../output/sarif'
export * from '../output/terminal'
