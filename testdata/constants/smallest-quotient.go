// Go divides constants that fit in 64 bits as the machine does, so this one quotient wraps.
package p

const _ = int64(-1<<63) / -1
const _ = int32 /* ERROR "overflows int32" */ (-1<<31) / -1
