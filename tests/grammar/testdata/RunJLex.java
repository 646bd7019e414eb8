import java.io.*;
import java.lang.reflect.*;
import java.nio.file.*;

/**
 * Runs JLex on each spec, and its scanner on the inputs beside it. A spec must say
 * %class Lexer and %char, and its actions must return something whose toString is the kind.
 */
public final class RunJLex {
    public static void main(String[] specs) throws Exception {
        for (String spec : specs) {
            Path dir = Path.of(spec).getParent();
            JLex.Main.main(new String[] {spec});
            Class<?> lexer = Trials.compile(dir).loadClass("Lexer");
            Constructor<?> create = lexer.getDeclaredConstructor(Reader.class);
            Method next = lexer.getDeclaredMethod("yylex"), text = lexer.getDeclaredMethod("yytext");
            Field offset = lexer.getDeclaredField("yychar");
            AccessibleObject.setAccessible(new AccessibleObject[] {create, next, text, offset}, true);
            Trials.scanInputs(dir, (input, rows) -> {
                Object scanner = create.newInstance(new StringReader(input));
                for (Object kind = next.invoke(scanner); kind != null; kind = next.invoke(scanner)) {
                    rows.append(Trials.row(kind.toString(), offset.get(scanner).toString(), (String) text.invoke(scanner)));
                }
            });
        }
    }
}
