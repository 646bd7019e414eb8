a // a line comment opens /* nothing
b /* a block comment hides // a line comment */ c
d /* and " quotes ' */ e
"/* a string is no comment */" f
g /* comments/*do not nest */ h
