package source

import (
	"errors"
	"io"
	"os"
	"runtime/debug"
	"unsafe"
)

// maxSize keeps a stray disk image or an endless pipe from filling the memory.
const maxSize = 1 << 30

var errTooLarge = errors.New("larger than 1 GiB, which is the limit")

// Reader reads one file after another into the same memory.
type Reader struct {
	Encoding Encoding
	Stdin    io.Reader
	buf      []byte
}

// Read returns a file's decoded text, which is valid until the next Read.
func (r *Reader) Read(f File) (Text, error) {
	if f.Err != nil {
		return Text{}, f.Err
	}
	in := r.Stdin
	if f.Path != Stdin {
		file, err := os.Open(f.Path)
		if err != nil {
			return Text{}, Cause(err)
		}
		defer func() { _ = file.Close() }()
		in = file
	}
	data, err := r.readAll(in)
	if err != nil {
		return Text{}, Cause(err)
	}
	return Decode(unsafe.String(unsafe.SliceData(data), len(data)), r.Encoding)
}

// ReadFile returns the decoded text of one file.
func ReadFile(path string, e Encoding) (Text, error) {
	r := Reader{Encoding: e, Stdin: os.Stdin}
	return r.Read(File{Path: path})
}

func (r *Reader) readAll(in io.Reader) ([]byte, error) {
	const smallest = 64 << 10
	size := int64(0)
	if file, ok := in.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
	}
	if size > maxSize {
		return nil, errTooLarge
	}
	if int64(len(r.buf)) <= size {
		r.buf = newBuffer(max(smallest, int(size+size/8)+1)) // room to see the end, and for a slightly larger file
	}
	n, more, err := fill(in, r.buf)
	if !more {
		return r.buf[:n], err
	}
	return readRest(in, r.buf)
}

// readRest reads input of unknown size in pieces and joins them. It frees them
// as it goes, so the memory in use is never much more than the input's size.
func readRest(in io.Reader, first []byte) ([]byte, error) {
	const pieceSize, piecesPerFree = 4 << 20, 4
	pieces, total := [][]byte{first}, len(first)
	for more := true; more; {
		piece := make([]byte, pieceSize)
		var n int
		var err error
		if n, more, err = fill(in, piece[:min(pieceSize, max(1, maxSize+1-total))]); err != nil {
			return nil, err
		}
		pieces = append(pieces, piece[:n])
		if total += n; total > maxSize {
			return nil, errTooLarge
		}
	}
	data := newBuffer(total)[:0]
	for i := range pieces {
		data = append(data, pieces[i]...)
		pieces[i] = nil
		if i%piecesPerFree == piecesPerFree-1 {
			debug.FreeOSMemory()
		}
	}
	return data, nil
}

// fill reads until buf is full, and reports whether more may follow.
func fill(in io.Reader, buf []byte) (n int, more bool, err error) {
	n, err = io.ReadFull(in, buf)
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return n, false, nil
	}
	return n, err == nil, err
}

// newBuffer allocates room for a file.
func newBuffer(size int) []byte {
	const large = 16 << 20
	buf := make([]byte, size)
	if size > large {
		preferHugePages(buf)
	}
	return buf
}
