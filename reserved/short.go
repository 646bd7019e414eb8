package reserved

import (
	"bytes"
	"encoding/binary"

	"jmm/token"
)

// LookupShort is [Lookup] for a word of up to seven bytes that is packed into
// an integer, first byte lowest.
//
// Deprecated: Use [Lookup]. LookupShort only unpacks the word and calls it.
func LookupShort(packed uint64, d token.Dialect) token.Kind {
	var word [8]byte
	binary.LittleEndian.PutUint64(word[:], packed)
	return Lookup(string(bytes.TrimRight(word[:], "\x00")), d)
}
