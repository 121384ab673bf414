TEXT ·sound(SB), 0, $0-40
	MOVB a+0(FP), AX
	MOVQ b+8(FP), AX
	LEAQ a+0(FP), AX
	MOVQ $a+0(FP), AX
	MOVQ b_cap+24(FP), AX
	// MOVQ nothing+0(FP), AX
	RET

TEXT asmdecl·parts(SB), 0, $0-64 // want `\[amd64\] parts: wrong argument size 64; expected \$...-80`
	MOVQ s+8(FP), AX // want `invalid offset s\+8\(FP\); expected s\+0\(FP\), s_base\+0\(FP\), or s_len\+8\(FP\)`
	MOVL s+0(FP), AX // want `string base is 8-byte value containing s_base\+0\(FP\) and s_len\+8\(FP\)`
	MOVQ p_y+20(FP), AX // want `invalid MOVQ of p_y\+20\(FP\); int32 is 4-byte value`
	MOVQ p_name_1_len+48(FP), AX
	MOVQ e_type+56(FP), AX // want `unknown variable e_type; offset 56 is e_itable\+56\(FP\)`
	MOVSD c_imag+76(FP), X0 // want `imag\(complex64\) is 4-byte value`
	MOVL $s_len+8(FP), AX // want `address is 8-byte value`
	MOVQ 8(FP), AX // want `use of unnamed argument 8\(FP\); offset 8 is s_len\+8\(FP\)`
	MOVQ argframe+0(FP), AX
	RET

TEXT ·unnamed(SB), NOSPLIT, $0
	MOVQ arg1+8(FP), AX
	RET ·sound(SB)
	RET // want `RET without writing to 1-byte ret\+16\(FP\)`

TEXT ·stack(SB), 0, $16-8
	MOVQ AX, 8(SP)
	MOVQ 24(SP), AX // want `24\(SP\) should be x\+0\(FP\)`
	MOVQ 32(SP), AX // want `use of 32\(SP\) points beyond argument frame`
	SUBQ $8, SP
	MOVQ 32(SP), AX

TEXT ·fast<ABIInternal>(SB), NOSPLIT, $0
	RET // want `RET without writing to result register`

TEXT ·inGo(SB), 0, $0 // want `function inGo missing Go declaration`
TEXT ·private<>(SB), 0, $0
TEXT runtime·other(SB), 0, $0
	MOVQ x+0(FP), AX
