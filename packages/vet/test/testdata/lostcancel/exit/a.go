package exit

import "log"

func Now()       { later() }
func later()     { log.Fatal() }
func Recovered() { defer func() { recover() }(); panic(1) }
