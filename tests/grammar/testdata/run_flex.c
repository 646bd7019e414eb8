/* Prints the tokens of a file, as peers_test.go describes, with the scanner that
   flex has written to scanner.c. Unmatched input is dropped. */
static int start, end;
#define YY_USER_ACTION start = end, end += yyleng;
#define ECHO
#include "scanner.c"

int main(int argc, char **argv) {
    if (argc != 2 || !(yyin = fopen(argv[1], "rb"))) return 2;
    for (int kind; (kind = yylex());) {
        int at_eof = kind == 298; /* the kind of the specs' <<EOF>> rule, which has no text */
        if (kind > 255) printf("%d", kind);
        else printf(kind == '\n' ? "'\\n'" : "'%c'", kind);
        printf("\t%d\t", at_eof ? end : start);
        for (int i = 0; !at_eof && i < yyleng; i++) printf("%02x", (unsigned char)yytext[i]);
        putchar('\n');
    }
    return 0;
}
