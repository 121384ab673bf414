// Elements and keys may leave out their type, or &T for a pointer. Fields may not.
package p

type Cell struct{ row, column int }
type CellRef *Cell
type Range struct{ from Cell }

var _ = [][]Cell{{{1, 2}}, {}}
var _ = map[Cell]*Cell{{1, 2}: {row: 3}}
var _ = []CellRef{{1, 2}}
var _ = []*[]int{{1}}
var _ = []**Cell{{ /* ERROR "invalid composite literal element type **Cell" */ 1, 2}}
var _ = []any{{ /* ERROR "invalid composite literal element type any" */ 1, 2}}
var _ = Range{from: { /* ERROR "missing type in composite literal" */ 1, 2}}

func _[Spot ~struct{ row int }]() { _ = []Spot{{row: 1}} }
