import java.io.*;
import java.lang.reflect.*;
import java.nio.file.*;
import java.util.*;

/** Runs JavaCC on each grammar, and its token manager on the inputs beside it. */
public final class RunJavaCC {
    public static void main(String[] grammars) throws Exception {
        for (String grammar : grammars) {
            Path dir = Path.of(grammar).getParent(), out = Files.createDirectory(dir.resolve("out"));
            generate(grammar, out);
            String manager = Trials.files(out, "*TokenManager.java").get(0).getFileName().toString().replace(".java", "");
            String stream = Trials.files(out, "*CharStream.java").get(0).getFileName().toString().replace(".java", "");
            Files.delete(out.resolve(manager.replace("TokenManager", ".java"))); // the parser
            ClassLoader loader = compile(out);
            scan(dir, loader.loadClass(manager), loader.loadClass(stream));
        }
    }

    static void generate(String grammar, Path out) throws Exception {
        if (grammar.endsWith(".jjt")) {
            Path tree = out.resolveSibling("tree");
            new org.javacc.jjtree.JJTree().main(new String[] {"-OUTPUT_DIRECTORY=" + tree, grammar});
            grammar = Trials.files(tree, "*.jj").get(0).toString();
        }
        String[] args = {
            "-UNICODE_INPUT=" + !Files.readString(Path.of(grammar)).contains("UNICODE_INPUT = false"),
            "-STATIC=false", "-BUILD_PARSER=true", "-KEEP_LINE_COLUMN=true",
            "-COMMON_TOKEN_ACTION=false", "-USER_CHAR_STREAM=false",
            "-DEBUG_TOKEN_MANAGER=false", "-GRAMMAR_ENCODING=UTF-8", "-OUTPUT_DIRECTORY=" + out, grammar,
        };
        if (org.javacc.parser.Main.mainProgram(args) != 0) {
            throw new IOException("JavaCC refuses " + grammar + "\n" + Files.readString(Path.of(grammar)).lines().limit(20).toList());
        }
    }

    /** Compiles a scanner with its actions or, if they need the rest of their project, without. */
    static ClassLoader compile(Path out) throws Exception {
        rewrite(out, RunJavaCC::standingAlone);
        try {
            return Trials.compile(out, OutputStream.nullOutputStream());
        } catch (IOException needsMore) {
            rewrite(out, RunJavaCC::withoutUserCode);
            return Trials.compile(out, System.err);
        }
    }

    static void rewrite(Path out, java.util.function.UnaryOperator<String> change) throws IOException {
        for (Path file : Trials.files(out, "*.java")) {
            Files.writeString(file, change.apply(Files.readString(file).replace("\r", "")));
        }
    }

    /** Takes out the package, the imports, a TOKEN_FACTORY, and writes to the fields of its tokens. */
    static String standingAlone(String source) {
        return source.replaceAll("(?m)^\\s*(package|import) [\\w.* ]+;", "")
            .replaceAll("\\w+\\.newToken\\(", "Token.newToken(")
            .replaceAll("\\(\\([\\w.]+\\) ?matchedToken\\)\\.\\w+ = \\w+;", "");
    }

    /** Takes out TOKEN_MGR_DECLS and the actions. */
    static String withoutUserCode(String source) {
        return source
            .replaceAll("(?s)(class \\w+TokenManager implements \\w+\\s*\\{).*?(/\\*\\* Debug output)", "$1$2")
            .replaceAll("(?s)(void \\w+LexicalActions\\([\\w ]*\\))\\s*\\{.*?\n      default :\n         break;\n   \\}\n\\}", "$1 {}");
    }

    static void scan(Path dir, Class<?> manager, Class<?> stream) throws Exception {
        String[] names = kindNames(manager);
        Constructor<?> newManager = manager.getConstructor(stream), newStream = stream.getConstructor(Reader.class);
        Method next = manager.getMethod("getNextToken"), image = stream.getMethod("GetImage");
        Class<?> type = next.getReturnType();
        Field kind = type.getField("kind"), line = type.getField("beginLine"), column = type.getField("beginColumn");
        Field ownImage = type.getField("image");
        ownImage.setAccessible(true);
        AccessibleObject.setAccessible(new AccessibleObject[] {newManager, newStream, next, kind, image, line, column}, true);
        Trials.scanInputs(dir, (text, rows) -> {
            Object input = newStream.newInstance(new StringReader(text)), scanner = newManager.newInstance(input);
            for (Object t = next.invoke(scanner); kind.getInt(t) != 0; t = next.invoke(scanner)) {
                // The token's own image lacks MORE's text if it is a string of several states.
                String found = (String) image.invoke(input), own = (String) ownImage.get(t);
                if (own != null && !found.isEmpty() && own.startsWith(found)) {
                    found = own; // its action has backed up
                }
                rows.append(Trials.row(names[kind.getInt(t)], found.isEmpty() ? "" : line.get(t) + ":" + column.get(t), found));
            }
        });
    }

    /** Returns what jmm-lex calls each kind: its label, or else its string or its number. */
    static String[] kindNames(Class<?> manager) throws Exception {
        List<String> states = List.of((String[]) value(manager.getField("lexStateNames")));
        String[] names = ((String[]) value(manager.getField("tokenImage"))).clone();
        Arrays.setAll(names, i -> names[i].replaceAll("^<token of kind (\\d+)>$", "#$1"));
        for (Field label : manager.getInterfaces()[0].getFields()) {
            if (label.getType() == int.class && !states.contains(label.getName())) {
                names[(Integer) value(label)] = label.getName().replaceAll("^DEFAULT_$", "DEFAULT");
            }
        }
        return names;
    }

    static Object value(Field constant) throws Exception {
        constant.setAccessible(true);
        return constant.get(null);
    }
}
