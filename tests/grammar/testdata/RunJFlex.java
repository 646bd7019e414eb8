import java.nio.file.*;

/** Runs JFlex on each spec, and its scanner on the inputs beside it, as RunJLex does for JLex. */
public final class RunJFlex {
    public static void main(String[] specs) throws Exception {
        for (String spec : specs) {
            jflex.Main.generate(new String[] {"--quiet", "--encoding", "UTF-8", spec});
            Trials.runLexer(Path.of(spec).getParent());
        }
    }
}
