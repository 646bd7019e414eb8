//go:build !purego

#include "textflag.h"

// func cpuid(page uint32) (eax, ebx, ecx uint32)
TEXT ·cpuid(SB), NOSPLIT, $0-20
	MOVL page+0(FP), AX
	XORL CX, CX // the first part of that page
	CPUID
	MOVL AX, eax+8(FP)
	MOVL BX, ebx+12(FP)
	MOVL CX, ecx+16(FP)
	RET

// func savedRegisters() uint32
TEXT ·savedRegisters(SB), NOSPLIT, $0-4
	XORL CX, CX // control register 0 has a bit for each group of registers
	XGETBV
	MOVL AX, ret+0(FP)
	RET
