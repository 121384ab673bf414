/**
 * How deep brackets, blocks, labels, unary operators and type literals may nest. It keeps a recursive consumer of the
 * tree within the default JavaScript stack. Left-leaning chains and `else if` chains do not count.
 */
export const MAX_NESTING_DEPTH = 512

/** The size of the largest file that is parsed, in bytes or UTF-16 units. */
export const MAX_FILE_SIZE = 64 * 1024 * 1024

/** Bounds the tree of a large file that is dense with tokens, at about 100 bytes for each. */
export const MAX_TOKENS = 16_000_000

/** Go lists every illegal character, which in a large binary file would exhaust the heap. */
export const MAX_ERRORS = 10_000
