package a

//go:build linux // want "misplaced //go:build comment"

const _ = `
//go:build linux
`
