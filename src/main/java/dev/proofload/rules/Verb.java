package dev.proofload.rules;

import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The methods of the checking API. */
enum Verb {
    LET(1, 1),
    DERIVE(1, 1),
    ASSUME(1, 1),
    REPORT(1, 1),
    LEAST(1, 1),
    GREATEST(1, 1),
    SUM(1, 1),
    REQUIRE(1, 2),
    RECOMMEND(1, 2),
    PASS(1, 1),
    FAIL(1, 1),
    WARN(1, 1),
    INCOMPLETE(1, 1),
    STOP(1, 1),
    REJECT(2, 2),
    NOTE(1, 1),
    CITE(1, 1);

    private static final Map<String, Verb> BY_METHOD =
            Stream.of(values()).collect(Collectors.toMap(Verb::method, verb -> verb));

    private final int fewest;
    private final int most;

    Verb(int fewest, int most) {
        this.fewest = fewest;
        this.most = most;
    }

    static @Nullable Verb named(String method) {
        return BY_METHOD.get(method);
    }

    static Verb of(RuleText.Call call) {
        Verb verb = named(call.method());
        if (verb == null) {
            List<String> known = Stream.of(values()).map(Verb::method).toList();
            throw new BadValue("`check` has no method " + Spelling.quote(call.method()) + "; "
                    + Spelling.remedy(call.method(), known));
        }
        if (call.arguments().size() < verb.fewest || call.arguments().size() > verb.most) {
            throw new BadValue("check." + call.method() + " takes " + verb.fewest
                    + (verb.most > verb.fewest ? " or " + verb.most : "") + " texts");
        }
        return verb;
    }

    static boolean any(RuleText rule, Predicate<Verb> test) {
        for (RuleText.Call call : rule.calls()) {
            Verb verb = named(call.method());
            if (verb != null && test.test(verb)) {
                return true;
            }
        }
        return false;
    }

    String method() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Its text is {@code name = formula}. */
    boolean assigns() {
        return this == LET || publishes();
    }

    /** Other rules can read the value. */
    boolean publishes() {
        return this == DERIVE || this == ASSUME || onElement();
    }

    /** The value goes to the element, even where the rule matched a part of it. */
    boolean onElement() {
        return this == REPORT || gathers();
    }

    /** It only adds words to the rule's finding. */
    boolean describes() {
        return this == NOTE || this == CITE;
    }

    /** Every rule and part that applies contributes to the value. */
    boolean gathers() {
        return this == LEAST || this == GREATEST || this == SUM;
    }

    boolean judges() {
        return !assigns() && !describes() && this != REJECT;
    }

    boolean canFail() {
        return this == REQUIRE || this == FAIL;
    }
}
