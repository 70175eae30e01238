package dev.proofload.server.workbench.pages;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.workbench.FileSets;
import dev.proofload.server.workbench.Upgrade;
import dev.proofload.server.workbench.Version;
import dev.proofload.server.workbench.Versions;
import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileSet;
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
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The history of the rules, rolling back, and what an upgrade brings. */
@Path("/rules/versions")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class VersionPages {
    private final Versions versions;
    private final FileSets fileSets;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record History(
            Page<Version> page, Version active, @Nullable Version before) implements TemplateInstance {}

    /** {@code undoing} is what rolling back to it would change. */
    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record OneVersion(Version version, Version active, String diff, String undoing) implements TemplateInstance {}

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record PendingUpgrade(String changes, String edits) implements TemplateInstance {}

    VersionPages(Versions versions, FileSets fileSets, Visitor visitor) {
        this.versions = versions;
        this.fileSets = fileSets;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance history(@BeanParam PageQuery page) {
        Version active = versions.active();
        Version before = active.id() == 1 ? null : versions.get(active.id() - 1);
        return new History(versions.list(page.paging()), active, before);
    }

    @GET
    @Path("{id}")
    public TemplateInstance version(@RestPath long id) {
        Version version = versions.get(id);
        Version active = versions.active();
        FileSet files = versions.files(version);
        return new OneVersion(
                version,
                active,
                DiffHtml.of(FileDiff.between(versions.filesBefore(version), files)),
                DiffHtml.of(FileDiff.between(versions.files(active), files)));
    }

    @GET
    @Path("upgrade")
    public TemplateInstance upgrade() {
        Upgrade upgrade = Upgrade.pending(versions, fileSets);
        return new PendingUpgrade(DiffHtml.of(upgrade.changes()), DiffHtml.of(upgrade.alsoEditedHere()));
    }

    @POST
    @Path("{id}/rollback")
    @RolesAllowed(Role.RULE_AUTHOR)
    public Response rollBack(@RestPath long id, @RestForm long replacing, @RestForm @Nullable String reason) {
        versions.rollBack(visitor.caller(), id, replacing, Given.text("reason", reason));
        return Redirect.fromHtmx("/rules/versions");
    }
}
