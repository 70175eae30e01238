package dev.proofload.server.web.designs;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.Filter;
import dev.proofload.server.submissions.FilterQuery;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.submissions.Submission;
import dev.proofload.server.submissions.Submissions;
import dev.proofload.server.web.Redirect;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** The list of submissions, and one submission with its progress and its designs. */
@Path("/submissions")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class SubmissionPages {
    private final Submissions submissions;
    private final Designs designs;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record SubmissionList(Page<Submission> page) implements TemplateInstance {}

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record SubmissionPage(SubmissionView view, Page<StoredDesign> page) implements TemplateInstance {}

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record SubmissionProgress(SubmissionView view) implements TemplateInstance {}

    SubmissionPages(Submissions submissions, Designs designs) {
        this.submissions = submissions;
        this.designs = designs;
    }

    @GET
    public TemplateInstance list(@BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return new SubmissionList(submissions.list(filter.filter(), page.paging()));
    }

    /** With {@code onward}, a finished submission of one design leads straight to that. */
    @GET
    @Path("{id}")
    public Response show(
            @RestPath String id, @RestQuery boolean onward, @BeanParam FilterQuery query, @BeanParam PageQuery page) {
        Submission submission = submissions.get(id);
        Filter asked = query.filter();
        Page<StoredDesign> listed = designs.list(
                new Filter(id, asked.design(), null, asked.verdict(), null), Designs.Order.WORST_FIRST, page.paging());
        if (onward
                && submission.state() == Submission.State.DONE
                && submission.progress().total() == 1
                && !listed.items().isEmpty()) {
            return Redirect.to("/designs/" + listed.items().get(0).id());
        }
        return Response.ok(new SubmissionPage(new SubmissionView(submission), listed))
                .build();
    }

    /** Asked for again and again until the submission has ended. */
    @GET
    @Path("{id}/progress")
    public Response progress(@RestPath String id) {
        Submission submission = submissions.get(id);
        return submission.ended()
                ? Redirect.refresh()
                : Response.ok(new SubmissionProgress(new SubmissionView(submission)))
                        .build();
    }
}
