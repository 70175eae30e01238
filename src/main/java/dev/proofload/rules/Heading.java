package dev.proofload.rules;

import dev.proofload.result.Citation;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a rule's name and annotations say.
 *
 * @param editions those of its pack in which it holds; empty for all
 * @param independent it still counts after another rule has stopped the element
 * @param always it derives values for other packs too, so it runs even where its own is not in force
 */
record Heading(
        String pack,
        Citation citation,
        List<String> editions,
        String unconfirmed,
        boolean independent,
        boolean always) {
    static final String METHOD_CLAUSE = "Limit of the method";

    private static final List<String> ANNOTATIONS =
            List.of("clause", "title", "edition", "unconfirmed", "independent", "exemption", "always");
    private static final Pattern NAME = Pattern.compile("([^/]+)/" + Pack.NAME.pattern() + "( \\(.+\\))?");

    /** @param variants all rules of this id; the first that has a clause or a title lends it to those without */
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
        String clause = text(rule, variants, "clause", pack.name().equals(Pack.METHOD) ? METHOD_CLAUSE : "");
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
        boolean always =
                variants.stream().anyMatch(variant -> variant.annotations().containsKey("always"));
        if (always && (Verb.any(rule, Verb::judges) || !editions.isEmpty())) {
            throw new BadValue("@always is for a rule that only derives, in every edition; remove it");
        }
        return new Heading(
                pack.name(),
                new Citation(rule.id(), clause, text(rule, variants, "title", ""), mandatory),
                editions,
                rule.annotations().getOrDefault("unconfirmed", ""),
                rule.annotations().containsKey("independent"),
                always);
    }

    private static String text(RuleText rule, List<RuleText> variants, String annotation, String fallback) {
        String text = Stream.concat(Stream.of(rule), variants.stream())
                .map(variant -> variant.annotations().get(annotation))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(fallback);
        if (text.isBlank()) {
            throw new BadValue("the rule " + rule.id() + " has no " + annotation + "; add @" + annotation
                    + "(\"...\") under its name");
        }
        return text;
    }
}
