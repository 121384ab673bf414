// -lang=go1.19
package p

import "unsafe"

var _ = [1]int([ /* ERROR "to type [1]int: conversion of slice to array requires go1.20 or later" */]int{1})
var _ = unsafe /* ERROR "unsafe.StringData requires go1.20 or later" */ .StringData("a")
