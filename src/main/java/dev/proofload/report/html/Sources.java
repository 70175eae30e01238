package dev.proofload.report.html;

import dev.proofload.report.Phrases;
import dev.proofload.result.Citation;
import dev.proofload.result.Derivation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.source.Pack;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rule set says about the packs and rules that a design's result rests on. */
final class Sources {
    private final Map<String, Pack> packs;
    private final Map<String, RuleInfo> catalogue;

    Sources(@Nullable RuleSet rules) {
        packs = rules == null ? Map.of() : rules.packs().packs();
        catalogue = rules == null ? Map.of() : rules.catalogue();
    }

    /** The rules that gave a finding or a value. */
    static List<Citation> applied(DesignResult design) {
        return Stream.concat(
                        design.allFindings().map(Finding::citation),
                        design.elements().stream()
                                .flatMap(element -> element.background().derivations().stream())
                                .map(Derivation::citation))
                .distinct()
                .toList();
    }

    /** The packs in force that gave a finding, or those that gave none, each with its edition. */
    static List<String> standards(DesignResult design, boolean gaveFinding) {
        List<String> used = design.allFindings()
                .map(finding -> finding.citation().pack())
                .distinct()
                .toList();
        return design.standards().stream()
                .filter(standard -> used.contains(packName(standard)) == gaveFinding)
                .toList();
    }

    static String packName(String standard) {
        return standard.split("@", 2)[0];
    }

    /** Clause, edition and rule id. */
    static String cite(DesignResult design, Citation citation) {
        String edition = Phrases.edition(design, citation);
        return citation.pack().equals(Pack.METHOD)
                ? citation.rule()
                : citation.clause() + (edition.isEmpty() ? "" : ", " + edition + " edition") + " · " + citation.rule();
    }

    @Nullable
    Pack pack(String standard) {
        return packs.get(packName(standard));
    }

    String title(String standard) {
        Pack pack = pack(standard);
        return pack == null ? standard : pack.title() + " (" + standard + ")";
    }

    /** A result does not say which block of a rule fired, so this covers all that hold in the design's edition. */
    List<String> unconfirmed(DesignResult design, Citation citation) {
        RuleInfo rule = catalogue.get(citation.rule());
        String edition = Phrases.edition(design, citation);
        return (rule == null ? List.<RuleInfo.Variant>of() : rule.variants())
                .stream()
                        .filter(variant -> variant.editions().isEmpty()
                                || variant.editions().contains(edition))
                        .map(RuleInfo.Variant::unconfirmed)
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .toList();
    }
}
