// -lang=go1.8
package p

type Text = /* ERROR "type alias requires go1.9 or later" */ string
