//go:build !purego && noavx512

package fastlane

func avx512Kernels() []kernels { return nil }
