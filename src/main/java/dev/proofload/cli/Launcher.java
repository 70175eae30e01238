package dev.proofload.cli;

import java.util.Optional;

/** What the program owes to a launcher script that waits for it. */
final class Launcher {
    /** Java itself ends with 1 if it cannot start, or even 0. The launcher trusts only statuses raised by this much. */
    private static final int STATUS_OFFSET = Integer.getInteger("proofload.statusOffset", 0);

    private static final long WATCH_MILLISECONDS = 200;

    private Launcher() {}

    /** The only way to end the program. */
    static void exit(int status) {
        System.exit(status + STATUS_OFFSET);
    }

    /** Ends the program once its launcher is gone, which cannot pass on a SIGKILL. */
    static void follow() {
        if (STATUS_OFFSET != 0) {
            var watcher = new Thread(Launcher::watch, "launcher");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static void watch() {
        Optional<ProcessHandle> launcher = ProcessHandle.current().parent();
        try {
            while (!orphaned(launcher)) {
                Thread.sleep(WATCH_MILLISECONDS);
            }
            exit(Main.INTERNAL_ERROR);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** An orphan gets a new parent. No answer at all may only mean that the system is short of files or memory. */
    private static boolean orphaned(Optional<ProcessHandle> launcher) {
        try {
            return ProcessHandle.current()
                    .parent()
                    .filter(now -> now.pid() != launcher.orElse(now).pid())
                    .isPresent();
        } catch (OutOfMemoryError e) {
            return false;
        }
    }
}
