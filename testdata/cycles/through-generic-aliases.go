// An instance that an alias stands for is placed where the alias is instantiated.
package p

type Row[P any] Cells /* ERROR "invalid recursive type: Row[[1]func(P)] refers to itself" */ [func(P)]
type Cells[P any] = Row[[1]P]
