package harness

import (
	"archive/zip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// JDK is an installed Java Development Kit that has its sources.
type JDK struct {
	Home    string
	Version int // the feature release, such as 25
}

// FindJDK returns the newest JDK with a lib/src.zip, from JAVA_HOME and the usual places.
func FindJDK() (JDK, error) {
	homes := []string{os.Getenv("JAVA_HOME")}
	for _, pattern := range []string{
		"/usr/lib/jvm/*", "/Library/Java/JavaVirtualMachines/*/Contents/Home", `C:\Program Files\*\jdk*`,
	} {
		found, _ := filepath.Glob(pattern)
		homes = append(homes, found...)
	}
	var newest JDK
	for _, home := range homes {
		release, _ := os.ReadFile(filepath.Join(home, "release"))
		match := regexp.MustCompile(`JAVA_VERSION="(\d+)`).FindSubmatch(release)
		if _, err := os.Stat(filepath.Join(home, "lib", "src.zip")); err != nil || match == nil {
			continue
		}
		if version, _ := strconv.Atoi(string(match[1])); version > newest.Version {
			newest = JDK{Home: home, Version: version}
		}
	}
	if newest.Version < 17 {
		return JDK{}, errors.New(
			"found no JDK 17 or later with lib/src.zip: set JAVA_HOME, or install Debian's openjdk-17-source")
	}
	return newest, nil
}

// Tool returns the path of a program such as java or javac.
func (j JDK) Tool(name string) string { return Exe(filepath.Join(j.Home, "bin"), name) }

// Sources calls visit for each .java file of the JDK whose path starts with
// prefix, such as "java.base/", in sorted order.
func (j JDK) Sources(prefix string, visit func(path string, text []byte) error) error {
	archive, err := zip.OpenReader(filepath.Join(j.Home, "lib", "src.zip"))
	if err != nil {
		return err
	}
	defer func() { _ = archive.Close() }()
	files := slices.SortedFunc(slices.Values(archive.File), func(a, b *zip.File) int {
		return strings.Compare(a.Name, b.Name)
	})
	for _, file := range files {
		if !strings.HasPrefix(file.Name, prefix) || !strings.HasSuffix(file.Name, ".java") {
			continue
		}
		in, err := file.Open()
		if err != nil {
			return err
		}
		text, err := io.ReadAll(in)
		if err = errors.Join(err, in.Close()); err != nil {
			return err
		}
		if err := visit(file.Name, text); err != nil {
			return err
		}
	}
	return nil
}

// Unpack writes all of the JDK's sources below dir, and returns their paths.
func (j JDK) Unpack(dir string) (paths []string, err error) {
	err = j.Sources("", func(name string, text []byte) error {
		path := filepath.Join(dir, filepath.FromSlash(name))
		paths = append(paths, path)
		return errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, text, 0o666))
	})
	return paths, err
}

// JavacTokens returns the arguments with which java runs javac's tokenizer in
// a mode, "dump" or "bench".
func JavacTokens(root, mode string) []string {
	var args []string
	for _, pkg := range []string{"parser", "util", "file"} {
		args = append(args, "--add-exports=jdk.compiler/com.sun.tools.javac."+pkg+"=ALL-UNNAMED")
	}
	return append(args, filepath.Join(root, "tests", "peers", "JavacTokens.java"), mode)
}
