// The parser and the formatter, without the checker.
export * from '../commands/fmt/formatter'
export * from '../commands/fmt/patch'
export * from '../commands/fmt/threads'
