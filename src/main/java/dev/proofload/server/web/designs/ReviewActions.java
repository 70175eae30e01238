package dev.proofload.server.web.designs;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.approvals.Approvals;
import dev.proofload.server.approvals.Decision;
import dev.proofload.server.approvals.StoredWaivers;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.web.FormValues;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What a reviewer does on a design's page. Each acts on the very input and rules that the page showed. */
@Path("/designs/{id}")
@RolesAllowed(Role.REVIEWER)
public class ReviewActions {
    private final Designs designs;
    private final Approvals approvals;
    private final StoredWaivers waivers;
    private final Visitor visitor;

    ReviewActions(Designs designs, Approvals approvals, StoredWaivers waivers, Visitor visitor) {
        this.designs = designs;
        this.approvals = approvals;
        this.waivers = waivers;
        this.visitor = visitor;
    }

    @POST
    @Path("decisions")
    public Response decide(@RestPath long id, @RestForm @Nullable String outcome, @RestForm @Nullable String comment) {
        StoredDesign design = designs.get(id);
        approvals.decide(
                visitor.caller(),
                new Approvals.DecisionRequest(
                        design.design(),
                        design.revision(),
                        Given.choice("outcome", outcome, Decision.Ruling.class),
                        design.inputDigest(),
                        design.ruleSet(),
                        comment));
        return Redirect.refresh();
    }

    @POST
    @Path("waivers")
    public Response waive(
            @RestPath long id,
            @RestForm @Nullable String element,
            @RestForm @Nullable String loadCase,
            @RestForm @Nullable String rule,
            @RestForm @Nullable String why,
            @RestForm @Nullable String until,
            @RestForm @Nullable String maxUtilization) {
        StoredDesign design = designs.get(id);
        waivers.grant(
                visitor.caller(),
                new StoredWaivers.WaiverRequest(
                        design.design(),
                        design.revision(),
                        design.inputDigest(),
                        FormValues.text(element),
                        FormValues.text(loadCase),
                        rule,
                        why,
                        FormValues.date("until", until),
                        FormValues.number("maxUtilization", maxUtilization)));
        return Redirect.refresh();
    }

    @POST
    @Path("waivers/{waiver}/revoke")
    public Response revoke(@RestPath long waiver) {
        waivers.revoke(visitor.caller(), waiver);
        return Redirect.refresh();
    }
}
