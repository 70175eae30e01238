package dev.proofload.rules;

import dev.proofload.result.Citation;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a rule's name and annotations say.
 *
 * @param editions those of its pack in which it holds; empty for all
 * @param independent it still counts after another rule has stopped the element
 */
record Heading(String pack, Citation citation, List<String> editions, String unconfirmed, boolean independent) {
    static final String METHOD_CLAUSE = "Limit of the method";

    private static final List<String> ANNOTATIONS =
            List.of("clause", "title", "edition", "unconfirmed", "independent", "exemption");
    private static final Pattern NAME = Pattern.compile("([^/]+)/" + Pack.NAME.pattern() + "( \\(.+\\))?");

    /** @param variants all rules of this id; the first lends its clause and title to those without */
    static Heading of(RuleText rule, List<RuleText> variants, Pack pack, boolean mandatory) {
        Matcher name = NAME.matcher(rule.name());
        if (!name.matches() || !name.group(1).equals(pack.name())) {
            throw new BadValue("a rule in this pack is named \"" + pack.name() + "/some-name\", or \"" + pack.name()
                    + "/some-name (variant)\", not " + Spelling.quote(rule.name()));
        }
        for (String annotation : rule.annotations().keySet()) {
            if (!ANNOTATIONS.contains(annotation)) {
                throw new BadValue(
                        "unknown annotation @" + annotation + "; " + Spelling.remedy(annotation, ANNOTATIONS));
            }
        }
        RuleText first = variants.get(0);
        String clause = text(rule, first, "clause", pack.name().equals(Pack.METHOD) ? METHOD_CLAUSE : "");
        List<String> editions = Stream.of(
                        rule.annotations().getOrDefault("edition", "").split(",", -1))
                .map(String::strip)
                .filter(edition -> !edition.isEmpty())
                .toList();
        for (String edition : editions) {
            if (!pack.editions().contains(edition)) {
                throw new BadValue("the manifest lists no edition " + Spelling.quote(edition) + "; "
                        + Spelling.remedy(edition, pack.editions()));
            }
        }
        return new Heading(
                pack.name(),
                new Citation(rule.id(), clause, text(rule, first, "title", ""), mandatory),
                editions,
                rule.annotations().getOrDefault("unconfirmed", ""),
                rule.annotations().containsKey("independent"));
    }

    private static String text(RuleText rule, RuleText first, String annotation, String fallback) {
        String text =
                rule.annotations().getOrDefault(annotation, first.annotations().getOrDefault(annotation, fallback));
        if (text.isBlank()) {
            throw new BadValue("the rule " + rule.id() + " has no " + annotation + "; add @" + annotation
                    + "(\"...\") under its name");
        }
        return text;
    }
}
