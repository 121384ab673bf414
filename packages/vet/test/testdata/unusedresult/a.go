package unusedresult

import (
	"fmt"
	"slices"
)

func _(err error, list []int) {
	fmt.Sprint()              // want "result of fmt.Sprint call not used"
	slices.Delete(list, 0, 1) // want "slices.Delete"
	err.Error()               // want `\(error\).Error`
	slices.Sort(list)
	_ = fmt.Sprint()
}
