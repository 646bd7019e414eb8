/* A comment stands wherever white space may. */
int/* even here */count;
/*
 * Its lines count.
 */
count = 1;
