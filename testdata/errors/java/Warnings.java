/* one
int lost; /* two */
2147483648 1e999 1e-999f
"‮abc"
