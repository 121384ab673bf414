package timeformat

import "time"

const day = "2006-02-01"

func _(now time.Time) {
	now.Format("on 2006-02-01") // want "^2006-02-01 should be 2006-01-02$"
	time.Parse(day+" 15", "")   // want "should be"
	time.Parse("2006-01-02", "2006-02-01")
}
