package source

import (
	"os"
	"path"
	"path/filepath"
	"runtime"
	"strings"
)

// The shells of Windows hand *.java to a program as it stands, so there the
// program has to find the files. filepath.Glob would not do: it tells upper
// case from lower, and takes the brackets of "Lab [2]" for a pattern.

// hasWildcard reports whether arg is a pattern. The ? of a prefix \\?\ is not.
func hasWildcard(arg string) bool {
	return strings.ContainsAny(arg[len(filepath.VolumeName(arg)):], "*?")
}

// Expand replaces each pattern with the files and folders that it matches, on Windows only.
func Expand(args []string) (paths []string) {
	for _, arg := range args {
		if runtime.GOOS == "windows" && hasWildcard(arg) && expand(arg) != nil {
			paths = append(paths, expand(arg)...)
		} else {
			paths = append(paths, arg)
		}
	}
	return paths
}

// expand returns the paths that a pattern matches, in sorted order. A * stands
// for any characters of one name, and a ? for one character.
func expand(pattern string) (paths []string) {
	dir, name := filepath.Split(pattern)
	dirs := []string{dir}
	if hasWildcard(dir) {
		dirs = expand(dir[:len(dir)-1])
		for i := range dirs {
			dirs[i] += dir[len(dir)-1:] // the separator, as it was written
		}
	}
	wanted := strings.ReplaceAll(strings.ToLower(name), "[", `\[`)
	for _, dir := range dirs {
		if !strings.ContainsAny(name, "*?") {
			if _, err := os.Stat(dir + name); err == nil {
				paths = append(paths, dir+name)
			}
			continue
		}
		entries, _ := os.ReadDir(dir + ".") // what is not a folder holds no match
		for _, entry := range entries {
			if ok, _ := path.Match(wanted, strings.ToLower(entry.Name())); ok {
				paths = append(paths, dir+entry.Name())
			}
		}
	}
	return paths
}
