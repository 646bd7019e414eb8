//go:build !purego

package fastlane

import "math/bits"

// The tables that avx2_amd64.s reads.
var (
	// classSteps has the classes of ASCII in 8 rows of 16, each XORed with the row before.
	classSteps [128]class

	// setBits[b] lists the places of the bits that are set in b: for 0b1010, 1 and 3.
	setBits [256][8]uint8

	// bitsBelow[b][n] counts the set bits of b below place n. At place 8, that is all of them.
	bitsBelow [256][16]uint8
)

// avx2Kernels fills those tables, and returns the kernels that use them.
func avx2Kernels() []kernels {
	copy(classSteps[:], classes[:])
	for c := 16; c < len(classSteps); c++ {
		classSteps[c] ^= classes[c-16]
	}
	for b := range 256 {
		for n := range uint8(9) {
			below := bits.OnesCount8(uint8(b) & (1<<n - 1))
			bitsBelow[b][n] = uint8(below)
			if b>>n&1 == 1 {
				setBits[b][below] = n
			}
		}
	}
	return []kernels{{"AVX2", classifyAVX2, flattenAVX2}}
}

func classifyAVX2(text *text, out *bitmaps, blocks int)
func flattenAVX2(in *bitmaps, out *spans, blocks int) (starts, ends, lines int)
