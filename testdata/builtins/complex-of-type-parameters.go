// complex, real and imag do not take values of a type parameter.
package p

func _[Real ~float32, Wave ~complex64](part Real, wave Wave) {
	_ = complex(part /* ERROR "see go.dev/issue/50937" */, 1)
	_ = real(wave /* ERROR "see go.dev/issue/50937" */)
}
