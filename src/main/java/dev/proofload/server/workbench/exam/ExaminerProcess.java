package dev.proofload.server.workbench.exam;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.text.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The far end of {@link Examiner}: for each line of files on standard input, a line with their examination. */
public final class ExaminerProcess {
    /** Tells an answer from whatever the JVM or a library prints. */
    static final String ANSWER = "examination ";

    private ExaminerProcess() {}

    @SuppressWarnings("FutureReturnValueIgnored") // halting has no outcome to look at
    public static void main(String[] arguments) throws IOException {
        // The end of the input tells an idle process that the server is gone, but not a busy one.
        ProcessHandle.current()
                .parent()
                .ifPresent(server ->
                        server.onExit().thenRun(() -> Runtime.getRuntime().halt(0)));
        var mapper = new ObjectMapper();
        var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            FileSet files = FileSet.of(mapper.readValue(line, new TypeReference<Map<String, byte[]>>() {}));
            out.println(ANSWER + mapper.writeValueAsString(examine(files)));
        }
    }

    private static Examination examine(FileSet files) {
        try {
            return Examination.of(files);
        } catch (RuntimeException | StackOverflowError e) {
            String message = "the rules could not be compiled (" + e + "); undo the last change, or simplify it";
            return Examination.refused(List.of(new Problem("rules", message, "", null)));
        }
    }
}
