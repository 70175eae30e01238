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
import java.util.List;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.exception.ExceptionUtils;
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
        Launcher.follow();
        Console console = Console.system();
        if (arguments.length > 0 && !arguments[0].equals("serve")) {
            HeapWatch.start(console.err());
        }
        Launcher.exit(run(console, arguments));
    }

    /** Runs one command, and returns its exit status. */
    public static int run(Console console, String... arguments) {
        int status = 0;
        try {
            var help = new StringWriter();
            status = commandLine(console, arguments)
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
            // Left to the JVM, it would end with status 1, which means FAIL. Output that failed once is not told of
            // twice.
            return status == INTERNAL_ERROR ? status : explain(fault, console);
        }
    }

    /** picocli is slow to read a command's annotations, so a run that names its command gets only that one. */
    private static CommandLine commandLine(Console console, String[] arguments) {
        List<Object> commands = List.of(
                new CheckCommand(console),
                new SizeCommand(console),
                new ImpactCommand(console),
                new TestCommand(console),
                new RulesCommand(console),
                new KindsCommand(console),
                new ReferenceCommand(console),
                new NewCommand(console),
                new SchemaCommand(console),
                new ServeCommand(),
                new SubmitCommand(console),
                new CompletionCommand(console, () -> commandLine(console, new String[0])));
        var line = new CommandLine(new Main());
        for (Object command : commands) {
            if (arguments.length > 0
                    && command.getClass().getAnnotation(Command.class).name().equals(arguments[0])) {
                return line.addSubcommand(command);
            }
        }
        commands.forEach(line::addSubcommand);
        return line;
    }

    private static int explain(Throwable thrown, Console console) {
        boolean wrapped = thrown instanceof UncheckedIOException || thrown instanceof CompletionException;
        Throwable fault = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (fault instanceof ProblemException bad) {
            bad.problems().forEach(problem -> console.err().println("proofload: " + Terminal.safe(problem.toString())));
            return Verdict.INVALID.exitStatus();
        }
        if (ExceptionUtils.indexOfType(fault, OutOfMemoryError.class) >= 0) {
            console.err().println(HeapWatch.MESSAGE);
        } else if (fault instanceof IOException) {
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
