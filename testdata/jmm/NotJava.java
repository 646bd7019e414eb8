// With no feature asked for, Java's longer tokens fall apart.
a >= b != c -= d *= e >> f -> ...
for do long _
1.5 .5 1e3 2d 10L 3f 0x1F 0b1 1_000
"""a"
