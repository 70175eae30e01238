package dev.proofload.rules.source;

import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.TokenSource;

/** Bounds the work of Drools' parser, which backtracks: each level of some brackets doubles its time. */
final class MeteredTokens extends CommonTokenStream {
    private static final int STEPS = 200_000;
    private static final int STEPS_A_CHARACTER = 50;

    private long left;

    /** An error, since the parser catches every exception and goes on. */
    static final class Exhausted extends Error {
        private static final long serialVersionUID = 1L;

        final int line;

        Exhausted(int line) {
            super(null, null, false, false);
            this.line = line;
        }
    }

    MeteredTokens(TokenSource lexer, int characters) {
        super(lexer);
        left = STEPS + (long) STEPS_A_CHARACTER * characters;
    }

    @Override
    public void consume() {
        if (--left < 0) {
            throw new Exhausted(LT(1).getLine());
        }
        super.consume();
    }
}
