TEXT ·clobbers(SB), 0, $0-0
	XORL BP, BP // want "frame pointer is clobbered before saving"
	XORL BP, BP
	RET

TEXT ·saves(SB), 0, $0-0
	PUSHQ BP
	MOVQ AX, BP
	RET

TEXT ·jumps(SB), 0, $0-0
	JMP save
use:
	MOVQ AX, BP

TEXT ·hasFrame(SB), 0, $8-0
	MOVQ AX, BP
	RET
