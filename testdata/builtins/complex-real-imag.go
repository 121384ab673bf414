// complex joins two floats of one type, and real and imag part them again. Constants stay constant.
package p

func _(single float32, double float64, count int) {
	var _ complex64 = complex(single, 1)
	var _ float64 = imag(complex(double, double))
	var _ [real(complex(3, 4)) + imag(5)]int = [3]int{}
	_ = complex(single /* ERROR "mismatched types float32 and float64" */, double)
	_ = complex(count /* ERROR "arguments have type int, expected floating-point" */, count)
	_ = real(double /* ERROR "argument has type float64, expected complex type" */)
	_ = imag("i" /* ERROR "argument has type untyped string, expected complex type" */)
}
