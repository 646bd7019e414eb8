%{
int tokens;
#define GIVE(kind) ({ tokens++; return kind; })
%}
%%
[a-z]+ GIVE(ID);
[ \n] ;
