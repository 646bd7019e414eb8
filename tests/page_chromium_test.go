//go:build peers

package tests

import (
	"encoding/json"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// inspector shows page.html at the width of a desktop and of a phone, and writes down what it finds.
const inspector = `<!DOCTYPE html>
<iframe src="page.html" width="1280" height="800"></iframe>
<iframe src="page.html" width="360" height="800"></iframe>
<script>
onload = () => {
  const findings = [...document.querySelectorAll("iframe")].map(frame => {
    const view = frame.contentWindow, page = view.document, all = selector => [...page.querySelectorAll(selector)];
    const tokens = all(".line span");
    const label = () => view.getComputedStyle(tokens[0], "::after").content;
    const before = label();
    tokens[0].focus(); // the same rule of the style sheet serves :hover
    return {
      Lines: all(".line").map(line => line.textContent),
      Labels: [before, label()],
      Colors: new Set(tokens.map(token => view.getComputedStyle(token).color)).size,
      Boxed: tokens.every(token => view.getComputedStyle(token).borderTopStyle == "solid"),
      TooWide: page.documentElement.scrollWidth > page.documentElement.clientWidth,
      Active: all("script, img, link, iframe").length + view.performance.getEntriesByType("resource").length,
    };
  });
  document.body.textContent = JSON.stringify(findings);
};
</script>`

func TestTokenPageInChromium(t *testing.T) {
	dir := t.TempDir()
	awkwardPage(t, dir, "--values")
	writeFile(t, filepath.Join(dir, "inspector.html"), inspector)
	got := run(t, dir, "chromium", "--headless", "--no-sandbox", "--disable-background-networking",
		"--allow-file-access-from-files", "--user-data-dir="+filepath.Join(dir, "profile"),
		"--dump-dom", "inspector.html")

	type finding struct {
		Lines, Labels  []string
		Colors, Active int
		Boxed, TooWide bool
	}
	var findings []finding
	body := textsOf(`(?s)<body>(.*)</body>`, got.Stdout)
	if body == nil || json.Unmarshal([]byte(body[0]), &findings) != nil {
		t.Fatalf("Chromium gave %+v", got)
	}
	want := finding{Lines: awkwardLines, Labels: []string{"none", `"CLASS"`}, Colors: 6, Boxed: true}
	if diff := cmp.Diff([]finding{want, want}, findings); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}
