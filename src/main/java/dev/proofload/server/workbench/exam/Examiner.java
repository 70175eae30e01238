package dev.proofload.server.workbench.exam;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.text.Problem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Examines files in a second JVM, one set at a time. A thread can be neither stopped nor held to a heap of its own, and
 * a process can. It is kept warm while drafts are being edited. The server compiles only what has compiled there.
 */
public final class Examiner implements AutoCloseable {
    private static final Duration IDLE = Duration.ofMinutes(15);
    private static final int OUT_OF_MEMORY = 3;
    private static final int MOST_REMEMBERED = 64;

    /** What a slow day can cause is not held against the files for long. */
    private static final Duration REMEMBER_OVERRUN = Duration.ofMinutes(1);

    private final Duration time;
    private final int heapMib;
    private final ObjectMapper mapper = new ObjectMapper();
    private final Cache<String, Examination> known =
            Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).build();
    private final Cache<String, Examination> overruns = Caffeine.newBuilder()
            .maximumSize(MOST_REMEMBERED)
            .expireAfterWrite(REMEMBER_OVERRUN)
            .build();
    private final ScheduledThreadPoolExecutor clock = new ScheduledThreadPoolExecutor(1, work -> {
        var thread = new Thread(work, "examiner-clock");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Process process;
    private @Nullable Future<?> retirement;

    public Examiner(Duration time, int heapMib) {
        this.time = time;
        this.heapMib = heapMib;
        clock.setRemoveOnCancelPolicy(true);
    }

    public Examination examine(FileSet files) {
        String digest = files.digest();
        Examination remembered = remembered(digest);
        return remembered == null ? examineInTurn(digest, files) : remembered;
    }

    private @Nullable Examination remembered(String digest) {
        Examination examination = known.getIfPresent(digest);
        return examination == null ? overruns.getIfPresent(digest) : examination;
    }

    private synchronized Examination examineInTurn(String digest, FileSet files) {
        Examination remembered = remembered(digest);
        if (remembered != null) {
            return remembered;
        }
        Process running = running();
        var late = new AtomicBoolean();
        Future<?> deadline = clock.schedule(
                () -> {
                    late.set(true);
                    running.destroyForcibly();
                },
                time.toMillis(),
                TimeUnit.MILLISECONDS);
        Examination examination = ask(running, files);
        boolean inTime = deadline.cancel(false);
        if (examination != null) {
            known.put(digest, examination);
            retirement = inTime ? clock.schedule(running::destroy, IDLE.toMillis(), TimeUnit.MILLISECONDS) : null;
            return examination;
        }
        Examination overrun = overrun(running, late.get());
        overruns.put(digest, overrun);
        return overrun;
    }

    /** Null if the process ended without an answer. */
    private @Nullable Examination ask(Process running, FileSet files) {
        var contents = new TreeMap<String, byte[]>();
        files.files().forEach((path, file) -> contents.put(path, file.bytes()));
        try {
            running.getOutputStream().write(mapper.writeValueAsBytes(contents));
            running.getOutputStream().write('\n');
            running.getOutputStream().flush();
            var answers = running.inputReader(StandardCharsets.UTF_8);
            for (String line = answers.readLine(); line != null; line = answers.readLine()) {
                if (line.startsWith(ExaminerProcess.ANSWER)) {
                    return mapper.readValue(line.substring(ExaminerProcess.ANSWER.length()), Examination.class);
                }
            }
            return null;
        } catch (IOException ended) {
            return null;
        }
    }

    private Examination overrun(Process ended, boolean late) {
        int status = ended.onExit()
                .completeOnTimeout(ended, 5, TimeUnit.SECONDS)
                .thenCompose(each -> each.destroyForcibly().onExit())
                .join()
                .exitValue();
        if (!late && status != OUT_OF_MEMORY) {
            throw new IllegalStateException("the process that compiles drafts ended with status " + status);
        }
        String message = "compiling and running the cases takes more than "
                + (late ? time.toSeconds() + " s" : heapMib + " MiB")
                + "; undo the last change, or simplify its rules and cases";
        return Examination.refused(List.of(new Problem("too-costly", message, "", null)));
    }

    private Process running() {
        Process warm = process;
        // A retirement that can no longer be called off is ending the process at this moment.
        if (warm != null && retirement != null && retirement.cancel(false) && warm.isAlive()) {
            return warm;
        }
        try {
            Process started = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx" + heapMib + "m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:-UsePerfData",
                            "-cp",
                            classPath(),
                            ExaminerProcess.class.getName())
                    .redirectErrorStream(true)
                    .start();
            process = started;
            return started;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Quarkus' packaged runner has the program and its libraries beside it, not on its class path. */
    private static String classPath() {
        String own = System.getProperty("java.class.path");
        return Stream.of(own.split(File.pathSeparator, -1))
                .flatMap(entry -> entry.endsWith("quarkus-run.jar")
                        ? Stream.of("app", "lib/main", "lib/boot")
                                .map(folder -> Path.of(entry).resolveSibling(folder) + File.separator + "*")
                        : Stream.of(entry))
                .collect(Collectors.joining(File.pathSeparator));
    }

    @Override
    public void close() {
        clock.shutdownNow();
        Process running = process;
        if (running != null) {
            running.destroyForcibly();
        }
    }
}
