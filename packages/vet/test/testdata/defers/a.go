package defers

import "time"

func _(start time.Time, record func(any)) {
	defer record(time.Since(start))           // want "call to time.Since is not deferred"
	defer record(time.Since(start).Seconds()) // want "not deferred"
	defer func() { record(time.Since(start)) }()
	defer record(time.Until(start))
	go record(time.Since(start))
}
