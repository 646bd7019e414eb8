import java.nio.file.*;

/** Runs JLex on each spec, and its scanner on the inputs beside it. */
public final class RunJLex {
    public static void main(String[] specs) throws Exception {
        for (String spec : specs) {
            JLex.Main.main(new String[] {spec});
            Trials.runLexer(Path.of(spec).getParent());
        }
    }
}
