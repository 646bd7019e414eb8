a +\u003d b; \u0069f \u0022quoted\u0022 '\u005c'' "\u005c\u005c"
\uD835\uDC00x // ends here\u000aafter
non-sealed var record List<List<List<T>>> x..y
