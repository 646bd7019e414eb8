%%
%%
[+^]  { return OP; }
