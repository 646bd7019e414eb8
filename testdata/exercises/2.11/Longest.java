a>>>>b a>>>>=b a<<<b a<<==b a>=>b
a--->b a-->b a->-b a!==b
a&&&b a&&=b a|||b a||=b a:::b
a..b a....b a.....b
List<List<List<T>>> nest;
