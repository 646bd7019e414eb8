package fastlane

// kernels are the two steps that vector instructions can speed up.
type kernels struct {
	name     string
	classify func(text *text, out *bitmaps, blocks int)
	flatten  func(in *bitmaps, out *spans, blocks int) (starts, ends, lines int)
}

// available lists the kernels that this build and this processor can run, fastest first.
var available = append(vectorKernels(), kernels{"Go", classifyGo, flattenGo})

// active are the kernels in use. Only tests change them.
var active = available[0]
