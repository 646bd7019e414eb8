a /* closed */ b
c /* never closed *
d
