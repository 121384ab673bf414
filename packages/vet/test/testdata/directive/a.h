//go:debug panicnil=1

/* A header that is built is not examined. */
