package dev.proofload.cli;

import dev.proofload.check.Installation;
import dev.proofload.report.Terminal;
import dev.proofload.result.Verdict;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Starts the command line, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "proofload",
        description = "Checks mechanical designs against code rules.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:PASS", "1:FAIL", "2:INVALID input, rules or usage", "3:INCOMPLETE", "4:internal error"})
public final class Main {
    static final int INTERNAL_ERROR = 4;

    private Main() {}

    public static void main(String[] arguments) {
        Logging.quiet();
        System.exit(run(Console.system(), arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        try {
            var help = new StringWriter();
            int status = new CommandLine(new Main())
                    .addSubcommand(new CheckCommand(console))
                    .addSubcommand(new SizeCommand(console))
                    .addSubcommand(new ImpactCommand(console))
                    .addSubcommand(new TestCommand(console))
                    .addSubcommand(new RulesCommand(console))
                    .addSubcommand(new KindsCommand(console))
                    .addSubcommand(new ReferenceCommand(console))
                    .addSubcommand(new NewCommand(console))
                    .addSubcommand(new SchemaCommand(console))
                    .addSubcommand(new ServeCommand())
                    .addSubcommand(new SubmitCommand(console))
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setExpandAtFiles(false)
                    .setOut(new PrintWriter(help))
                    .setErr(console.err())
                    .setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, console))
                    .execute(arguments);
            console.out().write(help.toString().getBytes(StandardCharsets.UTF_8));
            console.out().flush();
            return status;
        } catch (IOException | RuntimeException | Error fault) {
            // Left to the JVM, it would end with status 1, which means FAIL.
            return explain(fault, console);
        }
    }

    private static int explain(Throwable thrown, Console console) {
        boolean wrapped = thrown instanceof UncheckedIOException || thrown instanceof CompletionException;
        Throwable fault = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (fault instanceof ProblemException bad) {
            bad.problems().forEach(problem -> console.err().println("proofload: " + Terminal.safe(problem.toString())));
            return Verdict.INVALID.exitStatus();
        }
        if (fault instanceof IOException) {
            console.err().println("proofload: the output could not be written: " + fault.getMessage());
        } else if (System.getenv("PROOFLOAD_DEBUG") == null) {
            console.err().println("proofload: internal error: " + fault + " (PROOFLOAD_DEBUG=1 shows where)");
        } else {
            fault.printStackTrace(console.err());
        }
        console.err().flush();
        return INTERNAL_ERROR;
    }

    /** The version, and the digest of the built-in rules. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Proofload " + Installation.VERSION,
                "Rules " + Installation.builtInRules().digest()
            };
        }
    }
}
