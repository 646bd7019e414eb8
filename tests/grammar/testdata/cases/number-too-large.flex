%%
%integer
%%
[0-9]+ { try { Integer.parseInt(yytext()); return T.NUM; } catch (NumberFormatException e) { return T.X; } }
[ \n] { }
