package dev.proofload.server.web.admin;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.audit.AuditEntry;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.audit.Verification;
import dev.proofload.server.store.Page;
import dev.proofload.server.web.FormValues;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Shows the audit log, and verifies its chain on request. */
@Path("/admin/audit")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.ADMINISTRATOR)
public class AuditPage {
    private final AuditLog audit;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record AuditList(Page<AuditEntry> page, @Nullable Verification verification) implements TemplateInstance {}

    AuditPage(AuditLog audit) {
        this.audit = audit;
    }

    @GET
    public TemplateInstance list(
            @RestQuery @Nullable String who,
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String subject,
            @RestQuery boolean verify,
            @BeanParam PageQuery page) {
        return new AuditList(
                audit.list(FormValues.text(who), FormValues.text(action), FormValues.text(subject), page.paging()),
                verify ? audit.verify() : null);
    }
}
