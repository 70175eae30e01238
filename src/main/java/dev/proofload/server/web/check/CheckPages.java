package dev.proofload.server.web.check;

import dev.proofload.design.ElementKind;
import dev.proofload.input.InputFormat;
import dev.proofload.kinds.Kinds;
import dev.proofload.server.Settings;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Upload;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Filter;
import dev.proofload.server.submissions.Intake;
import dev.proofload.server.submissions.Submissions;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The start page, where a file is checked, mended and submitted. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class CheckPages {
    private final Trials trials;
    private final Examples examples;
    private final Submissions submissions;
    private final Intake intake;
    private final BodyLimit limit;
    private final Settings settings;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Check(
            List<Examples.Example> examples, List<ElementKind> kinds, boolean unused, String extensions, int maxBodyMib)
            implements TemplateInstance {}

    CheckPages(
            Trials trials,
            Examples examples,
            Submissions submissions,
            Intake intake,
            BodyLimit limit,
            Settings settings,
            Visitor visitor) {
        this.trials = trials;
        this.examples = examples;
        this.submissions = submissions;
        this.intake = intake;
        this.limit = limit;
        this.settings = settings;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance start() {
        return new Check(
                examples.all(),
                Kinds.all().values().stream()
                        .sorted(Comparator.comparing(ElementKind::name))
                        .toList(),
                submissions.list(Filter.NONE, new Paging(0, 1)).total() == 0,
                String.join(", ", InputFormat.allExtensions()),
                settings.maxBodyMib());
    }

    @GET
    @Path("examples/{file}")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    public byte[] example(@RestPath String file) throws IOException {
        return examples.content(file);
    }

    @POST
    @Path("check")
    @RolesAllowed({Role.SUBMITTER, Role.REVIEWER, Role.RULE_AUTHOR})
    public TemplateInstance check(@BeanParam FileForm form) throws IOException {
        Upload upload = form.upload(limit);
        try (InputStream bytes = upload.bytes()) {
            return trials.check(upload.from(bytes), visitor.units(), "");
        }
    }

    @POST
    @Path("submit")
    @RolesAllowed(Role.SUBMITTER)
    public Response submit(@BeanParam FileForm form) throws IOException {
        Upload upload = form.upload(limit);
        try (InputStream bytes = upload.bytes()) {
            String id = intake.submit(
                    visitor.caller(), upload.from(bytes), new Intake.Cover(form.reference, List.of(), null));
            return Redirect.fromHtmx("/submissions/" + id + "?onward=true");
        }
    }
}
