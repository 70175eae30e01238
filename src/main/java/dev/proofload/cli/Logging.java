package dev.proofload.cli;

/** Keeps libraries' logs out of the command line's output. Faults reach users as problems instead. */
final class Logging {
    private Logging() {}

    static void quiet() {
        System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        System.setProperty("log4j2.loggerContextFactory", "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    }

    /** The server keeps a log, and the libraries write to it. */
    static void leaveToServer() {
        System.clearProperty("slf4j.provider");
    }
}
