%{
int lines;
%}
%x NOTE
%%
<*>\n { lines++; REJECT; }
"#" BEGIN(NOTE);
<NOTE>\n BEGIN(INITIAL);
<NOTE>. ;
[a-z]+ return ID;
\n ;
