// -lang=go1.16
package p

import "unsafe"

var _ = (*[1]int)([ /* ERROR "conversion of slice to array pointer requires go1.17 or later" */]int{1})
var _ = unsafe /* ERROR "unsafe.Add requires go1.17 or later" */ .Add(nil, 1)
var _ = unsafe /* ERROR "unsafe.Slice requires go1.17 or later" */ .Slice(new(int), 1)
