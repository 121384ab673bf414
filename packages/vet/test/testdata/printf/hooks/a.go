package hooks

var Current struct{ Logf func(string, ...any) }
