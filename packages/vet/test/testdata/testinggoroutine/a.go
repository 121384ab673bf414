package testinggoroutine

import "testing"

func require(t testing.TB) { t.FailNow() }

func _(t *testing.T) {
	go func() {
		t.Error()
		t.Fatal() // want `^call to \(\*testing.T\).Fatal from a non-test goroutine$`
		t.Run("", func(t *testing.T) { t.Fatal() })
		go func() { t.Skip() }() // want "Skip"
	}()
	go t.SkipNow() // want "SkipNow"
	go require(t)  // want `\(require calls \(testing.TB\).FailNow\)`

	stop := func() { t.Fatalf("") }
	go stop() // want "stop calls"
	defer func() { t.Fatal() }()
}

func _(t testing.TB) {
	go t.Fatal()
}
