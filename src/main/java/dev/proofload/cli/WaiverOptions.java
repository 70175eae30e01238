package dev.proofload.cli;

import dev.proofload.report.Terminal;
import dev.proofload.result.DesignResult;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.waivers.WaiverFile;
import dev.proofload.waivers.WaiverLedger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bring waivers into a check, and those waivers through the run. */
final class WaiverOptions {
    @Option(names = "--waivers", paramLabel = "FILE", description = "Findings that a reviewer has accepted.")
    @Nullable
    Path file;

    @Option(
            names = "--waivers-on",
            paramLabel = "YYYY-MM-DD",
            description = "The day on which to judge their expiry. Default: today, in UTC.")
    @Nullable
    LocalDate day;

    private WaiverLedger ledger = new WaiverLedger(Map.of(), LocalDate.EPOCH);

    /** Reads the file. Call it before anything is written, so that a faulty one leaves no partial report. */
    void load() {
        if (file != null) {
            ledger = new WaiverLedger(
                    WaiverFile.read(file), Objects.requireNonNullElseGet(day, () -> LocalDate.now(ZoneOffset.UTC)));
        }
    }

    /** The waiver file may lie in the folder that is checked, and is not a design. */
    Consumer<Document> skippingOwnFile(Consumer<Document> designs) {
        if (file == null) {
            return designs;
        }
        Path own = file.toAbsolutePath().normalize();
        return document -> {
            Node root = document.root();
            boolean isWaiver = root instanceof Node.Mapping fields
                    && (fields.get("rule") != null || fields.get("waivers") != null)
                    && Path.of(root.location().file())
                            .toAbsolutePath()
                            .normalize()
                            .equals(own);
            if (!isWaiver) {
                designs.accept(document);
            }
        };
    }

    DesignResult apply(DesignResult design) {
        return ledger.apply(design);
    }

    void printNotices(Console console) {
        ledger.notices().forEach(notice -> console.err().println("proofload: " + Terminal.safe(notice.toString())));
    }
}
