// A cycle through a constant does not hide that the type also holds itself.
package p

const count /* ERROR "invalid cycle in declaration of count" */ Rows = count

type Rows /* ERROR "invalid recursive type: Rows refers to itself" */ [count]Rows
