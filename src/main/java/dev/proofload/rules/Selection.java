package dev.proofload.rules;

import dev.proofload.rules.source.Pack;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The packs in force for one design.
 *
 * @param editions by pack; empty text for a pack without editions
 */
public record Selection(SortedMap<String, String> editions) {
    /** A pack as someone named it, perhaps with an edition: {@code aisc-360@2016}. */
    public record Request(Pack pack, @Nullable String edition) {
        /** Throws {@link BadValue} for an unknown pack or edition. */
        public static Request parse(String text, Map<String, Pack> packs) {
            String[] parts = text.strip().split("@", 2);
            Pack pack = packs.get(parts[0]);
            if (pack == null) {
                throw new BadValue(
                        "unknown pack " + Spelling.quote(parts[0]) + "; " + Spelling.remedy(parts[0], packs.keySet()));
            }
            if (parts.length > 1 && !pack.editions().contains(parts[1])) {
                throw new BadValue(pack.name() + " has no edition " + Spelling.quote(parts[1]) + "; "
                        + (pack.editions().isEmpty()
                                ? "leave it out"
                                : "use " + Spelling.series(pack.editions(), "or")));
            }
            return new Request(pack, parts.length > 1 ? parts[1] : null);
        }

        public String editionOrDefault() {
            return edition == null ? pack.defaultEdition() : edition;
        }
    }

    /**
     * A required edition outranks the design's.
     *
     * @param named the design's own list, or null for the default packs
     */
    public static Selection of(Collection<Pack> packs, @Nullable List<Request> named, List<Request> required) {
        var editions = new TreeMap<String, String>();
        for (Pack pack : packs) {
            if (pack.use() == Pack.Use.ALWAYS || (named == null && pack.use() == Pack.Use.DEFAULT)) {
                editions.put(pack.name(), pack.defaultEdition());
            }
        }
        if (named != null) {
            named.forEach(request -> editions.put(request.pack.name(), request.editionOrDefault()));
        }
        for (Request request : required) {
            if (request.edition != null || !editions.containsKey(request.pack.name())) {
                editions.put(request.pack.name(), request.editionOrDefault());
            }
        }
        return new Selection(editions);
    }

    /** As results list them: without {@code method}, and each with its edition. */
    public List<String> standards() {
        var standards = new ArrayList<String>(editions.size());
        editions.forEach((pack, edition) -> {
            if (!pack.equals(Pack.METHOD)) {
                standards.add(edition.isEmpty() ? pack : pack + "@" + edition);
            }
        });
        return Collections.unmodifiableList(standards);
    }
}
