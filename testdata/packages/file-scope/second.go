package p

const greeting = "hello"

var _ = os /* ERROR "undefined: os" */ .Args
var io /* ERROR `io already declared through import of package io ("io")` */ int

func shared /* ERROR "shared redeclared in this block" */ () {}
