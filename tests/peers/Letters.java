/** Prints one character for each code point: what it can be in a Java name. */
public class Letters {
    public static void main(String[] args) {
        StringBuilder roles = new StringBuilder();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            if (Character.isJavaIdentifierStart(c)) {
                roles.append('S');
            } else if (Character.isJavaIdentifierPart(c)) {
                roles.append('P');
            } else {
                roles.append(Character.isDefined(c) ? '-' : '?');
            }
        }
        System.out.print(roles);
    }
}
