version: "2"

run:
  build-tags: [peers]

linters:
  default: standard
  enable: [errorlint, gocritic, lll, nilerr, revive, unconvert, unparam, wastedassign]
  settings:
    errcheck:
      # What is printed through a buffer is checked once, when it is flushed.
      exclude-functions: [fmt.Fprint, fmt.Fprintf, fmt.Fprintln]
    lll:
      line-length: 120
      tab-width: 4
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: error-strings
        - name: indent-error-flow
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
    gocritic:
      disabled-checks: [appendAssign, ifElseChain]
  exclusions:
    rules:
      # Kinds carry the textbook's names, and their groups have comments.
      - path: token/kind.go
        text: should be of the form

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]
