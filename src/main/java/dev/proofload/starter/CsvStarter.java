package dev.proofload.starter;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.proofload.design.ElementKind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;

/** One header for all the kinds, and a row for each that holds only its kind. */
final class CsvStarter {
    private CsvStarter() {}

    static String text(Starter starter) throws IOException {
        List<String> headings = starter.kinds().stream()
                .flatMap(kind -> StarterColumn.of(kind, starter).stream())
                .map(StarterColumn::heading)
                .distinct()
                .toList();
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(headings);
            for (ElementKind kind : starter.kinds()) {
                csv.writeRecord(headings.stream()
                        .map(heading -> heading.equals(StarterColumn.KIND) ? kind.name() : "")
                        .toList());
            }
        }
        return text.toString();
    }
}
