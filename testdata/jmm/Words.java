abstract boolean char class else extends false if import instanceof int new null
package private protected public return static super this true void while
// Near misses are names.
Class iff in instanceOf whiles $ _x a1 $if
