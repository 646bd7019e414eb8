import java.io.*;
import java.net.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import javax.tools.ToolProvider;

/** What the drivers of JavaCC and JLex share. peers_test.go describes a trial. */
final class Trials {
    /** Adds a row for each token of a text, and throws at a lexical error. */
    interface Scanner {
        void scan(String text, StringBuilder rows) throws Exception;
    }

    static List<Path> files(Path dir, String glob) throws IOException {
        List<Path> found = new ArrayList<>();
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(dir, glob)) {
            paths.forEach(found::add);
        }
        return found;
    }

    /** Compiles the Java files in a folder, and returns a loader for their classes. */
    static ClassLoader compile(Path dir) throws IOException {
        List<String> args = new ArrayList<>(List.of("-nowarn", "-proc:none", "-d", dir.toString()));
        files(dir, "*.java").forEach(path -> args.add(path.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)) != 0) {
            throw new IOException("cannot compile " + dir);
        }
        return new URLClassLoader(new URL[] {dir.toUri().toURL()});
    }

    static void scanInputs(Path dir, Scanner scanner) throws Exception {
        for (Path input : files(dir, "*.in")) {
            StringBuilder rows = new StringBuilder();
            try {
                scanner.scan(Files.readString(input), rows);
            } catch (java.lang.reflect.InvocationTargetException e) {
                if (!(e.getCause() instanceof Error)) {
                    throw new Exception(input.toString(), e);
                }
                rows.append("error\n");
            }
            Files.writeString(Path.of(input + ".out"), rows);
        }
    }

    static String row(String kind, String place, String text) {
        return kind + "\t" + place + "\t" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)) + "\n";
    }
}
