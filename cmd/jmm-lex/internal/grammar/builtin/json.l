/* The tokens of JSON (RFC 8259), as a flex spec. */

%option noyywrap

%{
enum {
  LBRACE = 256, RBRACE, LBRACKET, RBRACKET, COLON, COMMA,
  TRUE, FALSE, NULL_LITERAL, NUMBER, STRING, ERROR
};
%}

INTEGER   -?(0|[1-9][0-9]*)
FRACTION  \.[0-9]+
EXPONENT  [eE][+-]?[0-9]+
PLAIN     [^"\\\x00-\x1f]
ESCAPE    \\(["\\/bfnrt]|u[[:xdigit:]]{4})

%%

[ \t\r\n]+                       ;

"{"                              return LBRACE;
"}"                              return RBRACE;
"["                              return LBRACKET;
"]"                              return RBRACKET;
":"                              return COLON;
","                              return COMMA;

"true"                           return TRUE;
"false"                          return FALSE;
"null"                           return NULL_LITERAL;

{INTEGER}{FRACTION}?{EXPONENT}?  return NUMBER;
\"({PLAIN}|{ESCAPE})*\"          return STRING;

  /* Without the first of these, 01 would pass as two numbers. */
-?0[0-9]+                        |
.                                return ERROR;
