import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Times the scanner that JavaCC generates for the built-in grammar java.
 * CountTokens FILE PASSES prints the number of tokens and the best pass.
 */
public final class CountTokens {
    public static void main(String[] args) throws Exception {
        String text = Files.readString(Path.of(args[0]));
        JavaCharStream stream = new JavaCharStream(new StringReader(""));
        new JavaParserTokenManager(stream);
        long best = Long.MAX_VALUE, count = 0;
        for (int pass = Integer.parseInt(args[1]); pass > 0; pass--) {
            long start = System.nanoTime();
            stream.ReInit(new StringReader(text));
            for (count = 0; JavaParserTokenManager.getNextToken().kind != JavaParserConstants.EOF; ) {
                count++;
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.printf(Locale.ROOT, "%d tokens %.4f s%n", count, best / 1e9);
    }
}
