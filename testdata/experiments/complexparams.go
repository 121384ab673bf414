// -experiment=complexparams
package p

type Complex interface{ ~complex64 | ~complex128 }
type Float interface{ ~float32 | ~float64 }
type Wave complex64

func square[F Float](x F) F { return x * x }
func id[T any](x T) T       { return x }
func integer[I ~int](I)     {}
func eq[T comparable](T)    {}

func _[C, D Complex](z C, w D) {
	x, y := real(z), imag(z)
	x = y
	x = x*y + 1.5 - -y
	x++
	_ = x < y
	_ = float64(x)
	_ = int(x)
	var _ any = x
	x = 2
	x = square(y)
	x = id(y)
	x = min(x, y, 1)
	eq(x)
	_ = []any{x, &x}
	x = real /* ERROR "as FloatOf(C) value" */(w)
	_ = x /* ERROR "mismatched types FloatOf(C) and FloatOf(D)" */ + imag(w)
	var _ float64 = x /* ERROR "as float64 value" */
	var _ float32 = x /* ERROR "as float32 value" */
	x = float64 /* ERROR "as FloatOf(C) value" */(1)
	x = 1i /* ERROR "as FloatOf(C) value" */
	x = 1e100 /* ERROR "as FloatOf(C) value" */
	_ = x /* ERROR "operator % not defined" */ % y
	_ = x /* ERROR "cannot use type assertion on type parameter" */.(float64)
	integer /* ERROR "does not satisfy" */(x)
	const _ = real /* ERROR "is not constant" */(z)
	_ = real(x /* ERROR "expected complex type" */)

	// A derivation of a derived type is a type of its own.
	v := complex(x, y)
	v = complex(y, 0)
	_ = C(v)
	z = v /* ERROR "as C value" */
}

func _[F, G Float](x, y F, g G) {
	z := complex(x, y)
	z = complex(x, 1)
	z = complex(0.5, y)
	z = z*z + 1i
	_ = complex128(z)
	_ = F(real(z))
	x = real /* ERROR "as F value" */(z)
	z = complex /* ERROR "as ComplexOf(F) value" */(g, g)
	_ = complex(x /* ERROR "mismatched types F and G" */, g)
	_ = complex(x /* ERROR "mismatched types F and float64" */, float64(1))
	_ = complex(x, 1i /* ERROR "cannot convert" */)
	_ = z /* ERROR "cannot use operator <" */ < z
	var _ complex128 = z /* ERROR "as complex128 value" */
	_ = real(x /* ERROR "expected complex type" */)
}

// An image of one type is that type.
func _[C ~complex64, W Wave | complex64, F ~float64](z C, w W, x F) {
	var _ float32 = real(z)
	var _ float32 = imag(w)
	var _ complex128 = complex(x, x)
	var _ complex64 = complex(real(z), imag(w))
	var _ float64 = real /* ERROR "as float64 value" */(z)
}

func _[M ~complex64 | ~float32, A any, I ~int | ~float64, C Complex](m M, a A, i I, z C) {
	_ = real(m /* ERROR "expected complex type" */)
	_ = imag(a /* ERROR "expected complex type" */)
	_ = complex(m /* ERROR "expected floating-point" */, m)
	_ = complex(a /* ERROR "expected floating-point" */, a)
	_ = complex(i /* ERROR "expected floating-point" */, i)
	_ = complex(z /* ERROR "expected floating-point" */, z)
}

type Signal[C Complex] struct{ z C }
type Box[T any] struct{ v T }

func box[T any](v T) Box[T] { return Box[T]{v} }

func (s Signal[C]) power() float64 {
	b := box(real(s.z))
	b = box(imag(s.z))
	b.v = real(s.z)
	return float64(square(b.v))
}

const _ float64 = real(1 + 2i)
