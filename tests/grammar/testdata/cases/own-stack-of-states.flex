%%
%integer
%xstate NOTE
%{
  java.util.Stack<Integer> states = new java.util.Stack<>();
%}
%%
<YYINITIAL, NOTE> "(" { states.push(yystate()); yybegin(NOTE); }
<NOTE> ")" { yybegin(states.pop()); }
<NOTE> [^] { }
[a-z]+ { return T.ID; }
[ \n] { }
