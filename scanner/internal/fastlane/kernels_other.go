//go:build !amd64 || purego

package fastlane

func vectorKernels() []kernels { return nil }
