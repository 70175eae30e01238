package dev.proofload.rules;

import dev.proofload.formula.Unknown;

/** A name that formulas read. Its number lets a fact find the value without a search. */
record Name(String text, int number) {
    /** What a fact gives for a name that it does not declare, and that no rule has derived for it. */
    static Unknown underived(String text) {
        return Unknown.needing("`" + text + "`, which no rule in force derives here");
    }
}
