package /* ERROR "package q; expected package p" */ q

var stray int
