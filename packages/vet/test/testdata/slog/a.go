package slog

import (
	"fmt"
	"log/slog"
)

func _(logger *slog.Logger, attr slog.Attr, anything any, stringer fmt.Stringer, err error, rest []any) {
	slog.Info("m", "key", 1, attr, "key", attr)
	slog.Info("m", rest...)
	slog.Info("m", "key", 1, "key")    // want "^call to slog.Info missing a final value$"
	slog.Warn("m", 1+2, 3)             // want `^slog.Warn arg "1 \+ 2" should be a string or a slog.Attr \(possible missing key or value\)$`
	logger.Error("m", err)             // want `slog.Logger.Error arg "err"`
	(*slog.Logger).With(logger, "key") // want "slog.Logger.With missing"

	slog.Info("m", stringer, "key", 1)
	slog.Info("m", anything, "key")
	slog.Info("m", anything, err, err)
	slog.Info("m", anything, 1, 2)     // want `arg "2" should probably be .* \(previous arg "1" cannot be a key\)`
	slog.Info("m", anything, 1, "key") // want "has a missing or misplaced value"
}

func _[T any](anything any, unknown T) {
	slog.Info("m", anything, unknown, 2)
}
