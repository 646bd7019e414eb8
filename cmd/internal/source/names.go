package source

import "strconv"

// spellings has a row for each encoding whose name people write in many ways.
// The first word is a name that IANA or the web knows. The others are those of
// Java, Windows and Python.
var spellings = []string{
	"utf-8 utf-8-sig utf-8-bom",
	"utf-16 UnicodeBig",
	"utf-16be UnicodeBigUnmarked unicodeFFFE",
	"utf-16le UnicodeLittle UnicodeLittleUnmarked utf-16le-bom unicode ucs-2",
	"utf-32",
	"utf-32be utf-32be-bom",
	"utf-32le utf-32le-bom",
	"us-ascii ascii ascii7 iso646-us",
	"iso-8859-1 latin1",
	"iso-8859-15 latin9 latin0 iso8859_15_fdis",
	"koi8-r",
	"koi8-u",
	"macintosh MacRoman",
	"x-mac-cyrillic MacCyrillic MacUkraine",
	"tis-620",
	"shift_jis sjis ms_kanji pck",
	"windows-31j csWindows31J",
	"windows-1251 ansi-1251",
	"euc-jp eucjis",
	"iso-2022-jp jis",
	"euc-kr uhc ksc5601 ksc5601-1987 ks_c_5601-1987",
	"gbk euc-cn gb2312-80 gb2312-1980",
	"gb18030 gb18030-2022",
	"hz-gb-2312 hz",
	"big5 big5-hkscs big5hk ms950-hkscs",
}

// codePages are the code pages of IBM and Windows whose usual names lack their number.
var codePages = []struct {
	number int
	name   string
}{
	{37, "ibm037"}, {858, "ibm00858"}, {1140, "ibm01140"}, {646, "us-ascii"},
	{912, "iso-8859-2"}, {913, "iso-8859-3"}, {914, "iso-8859-4"}, {915, "iso-8859-5"}, {1089, "iso-8859-6"},
	{813, "iso-8859-7"}, {916, "iso-8859-8"}, {920, "iso-8859-9"}, {923, "iso-8859-15"},
	{932, "windows-31j"}, {936, "gbk"}, {949, "euc-kr"}, {950, "big5"},
	{1200, "utf-16le"}, {1201, "utf-16be"}, {12000, "utf-32le"}, {12001, "utf-32be"}, {65001, "utf-8"},
	{10000, "macintosh"}, {10007, "x-mac-cyrillic"}, {20127, "us-ascii"}, {20866, "koi8-r"}, {21866, "koi8-u"},
	{20932, "euc-jp"}, {51932, "euc-jp"}, {50220, "iso-2022-jp"}, {51949, "euc-kr"},
	{20936, "gbk"}, {51936, "gbk"}, {52936, "hz-gb-2312"}, {54936, "gb18030"},
}

// codePageNames returns the names that a code page may have.
func codePageNames(number int) []string {
	const beforeISO8859 = 28590 // 28591 is ISO 8859-1, and 28605 is ISO 8859-15
	for _, page := range codePages {
		if page.number == number {
			return []string{page.name}
		}
	}
	digits := strconv.Itoa(number)
	return []string{"windows-" + digits, "ibm" + digits, "iso-8859-" + strconv.Itoa(number-beforeISO8859)}
}
