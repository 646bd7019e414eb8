//go:build !purego

package fastlane

// This file asks the processor what it can do. A library would do the same, but
// those who import the scanner rely on it needing only the standard library.

// vectorKernels returns the kernels in assembly that can run here, fastest first.
func vectorKernels() []kernels {
	switch {
	case !hasAVX2():
		return nil
	case !hasAVX512():
		return avx2Kernels()
	}
	return append(avx512Kernels(), avx2Kernels()...)
}

// hasAVX2 also asks for the smaller extensions that the kernels use.
func hasAVX2() bool {
	const (
		pclmulqdq, popcnt, osxsave, avx = 1 << 1, 1 << 23, 1 << 27, 1 << 28 // in ECX of page 1
		bmi1, avx2, bmi2                = 1 << 3, 1 << 5, 1 << 8            // in EBX of page 7
		xmmAndYMM                       = 0b110
	)
	if lastPage, _, _ := cpuid(0); lastPage < 7 {
		return false
	}
	_, _, basic := cpuid(1)
	_, extended, _ := cpuid(7)
	// Without osxsave, even asking for the saved registers would crash.
	return hasAll(basic, pclmulqdq|popcnt|osxsave|avx) && hasAll(extended, bmi1|avx2|bmi2) &&
		hasAll(savedRegisters(), xmmAndYMM)
}

// hasAVX512 may be called only if hasAVX2.
func hasAVX512() bool {
	const (
		foundation, bytesAndWords = 1 << 16, 1 << 30 // in EBX of page 7
		vbmi, vbmi2               = 1 << 1, 1 << 6   // in ECX of page 7
		masksAndZMM               = 0b1110_0000
	)
	_, b, c := cpuid(7)
	return hasAll(b, foundation|bytesAndWords) && hasAll(c, vbmi|vbmi2) && hasAll(savedRegisters(), masksAndZMM)
}

func hasAll(have, want uint32) bool { return have&want == want }

// cpuid returns one page of the processor's description of itself.
func cpuid(page uint32) (eax, ebx, ecx uint32)

// savedRegisters tells which registers the operating system saves when it
// switches between programs. Only those can be used.
func savedRegisters() uint32
