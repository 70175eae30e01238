package dev.proofload.server.web.results;

import dev.proofload.result.Finding;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.submissions.StoredElement;
import io.quarkus.qute.RawString;
import io.quarkus.qute.TemplateExtension;

/** Gives whatever has a utilization a {@code meter} in templates. */
@TemplateExtension
final class Meters {
    private Meters() {}

    static RawString meter(StoredDesign design) {
        return Meter.of(design.utilization(), design.verdict());
    }

    static RawString meter(StoredElement element) {
        return Meter.of(element.utilization(), element.verdict());
    }

    static RawString meter(Finding finding) {
        return Meter.of(finding.utilization(), finding.status());
    }
}
