a /* one
two
*/ b
c /* at the very end */