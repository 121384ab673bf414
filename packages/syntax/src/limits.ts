/**
 * How deep brackets, blocks, labels, unary operators and type literals may nest. It keeps a recursive consumer of the
 * tree within the default JavaScript stack. Left-leaning chains and `else if` chains do not count.
 */
export const MAX_NESTING_DEPTH = 512

/** The size of the largest file that is parsed, in bytes or UTF-16 units. A tree is many times larger than its text. */
export const MAX_FILE_SIZE = 64 * 1024 * 1024
