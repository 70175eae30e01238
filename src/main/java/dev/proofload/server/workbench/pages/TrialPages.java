package dev.proofload.server.workbench.pages;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Upload;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.workbench.DraftTrials;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Tries a draft on one design, pasted, uploaded or stored. */
@Path("/rules/drafts/{id}/trial")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class TrialPages {
    private static final int MOST_DESIGNS = 20;

    private final DraftTrials trials;
    private final Designs designs;
    private final Frames frames;

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Trial(Frame frame, List<TrialView> outcomes, long skipped) implements TemplateInstance {}

    TrialPages(DraftTrials trials, Designs designs, Frames frames) {
        this.trials = trials;
        this.designs = designs;
        this.frames = frames;
    }

    @GET
    public TemplateInstance form(@RestPath long id, @RestQuery @Nullable Long stored) {
        Frame frame = frames.of(id);
        return new Trial(
                frame,
                stored == null ? List.of() : List.of(TrialView.of(trials.of(judges(frame), designs.get(stored)))),
                0);
    }

    @POST
    @RolesAllowed({Role.RULE_AUTHOR, Role.REVIEWER})
    public TemplateInstance tryOut(
            @RestPath long id, @RestForm @Nullable String design, @RestForm @Nullable FileUpload upload)
            throws IOException {
        Frame frame = frames.of(id);
        DraftTrials.Judges judges = judges(frame);
        var outcomes = new ArrayList<TrialView>();
        long[] skipped = {0};
        FileUpload file = upload == null || upload.size() == 0 ? null : upload;
        try (InputStream bytes = file == null
                ? new ByteArrayInputStream(Given.required("design", design).getBytes(StandardCharsets.UTF_8))
                : Files.newInputStream(file.uploadedFile())) {
            Upload.of(bytes, file == null ? null : file.fileName(), null).read(document -> {
                if (outcomes.size() < MOST_DESIGNS) {
                    outcomes.add(TrialView.of(trials.of(judges, document)));
                } else {
                    skipped[0]++;
                }
            });
        }
        return new Trial(frame, outcomes, skipped[0]);
    }

    private DraftTrials.Judges judges(Frame frame) {
        return trials.judges(frame.draft().base(), frame.draft().files());
    }
}
