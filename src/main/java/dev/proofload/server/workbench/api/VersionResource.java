package dev.proofload.server.workbench.api;

import dev.proofload.fields.Choices;
import dev.proofload.rules.RuleInfo;
import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.workbench.Catalogue;
import dev.proofload.server.workbench.FileSets;
import dev.proofload.server.workbench.Upgrade;
import dev.proofload.server.workbench.Version;
import dev.proofload.server.workbench.Versions;
import dev.proofload.server.workbench.files.FileDiff;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes for published versions of the rules. */
@Path("/api/v1/rule-versions")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.VIEWER)
public class VersionResource {
    private final Versions versions;
    private final Catalogue catalogue;
    private final FileSets fileSets;
    private final SecurityIdentity identity;

    /** {@code replacing} is the version that the caller takes to be active. */
    public record RollbackRequest(
            @Nullable Long replacing, @Nullable String reason) {}

    /** A pack and its rules. */
    public record ListedPack(String name, String title, List<String> editions, String use, List<ListedRule> rules) {}

    /** A rule, with the text of each of its variants. */
    public record ListedRule(
            String id,
            String clause,
            String title,
            String purpose,
            List<String> sources,
            List<Catalogue.RuleCase> cases) {}

    VersionResource(Versions versions, Catalogue catalogue, FileSets fileSets, SecurityIdentity identity) {
        this.versions = versions;
        this.catalogue = catalogue;
        this.fileSets = fileSets;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "List the versions of the rules; the first is active")
    public Page<Version> listVersions(@BeanParam PageQuery page) {
        return versions.list(page.paging());
    }

    @GET
    @Path("upgrade")
    @Operation(summary = "What the built-in packs have that the active version has not taken over")
    public Upgrade pendingUpgrade() {
        return Upgrade.pending(versions, fileSets);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "One version of the rules")
    public Version version(@RestPath long id) {
        return versions.get(id);
    }

    @GET
    @Path("{id}/packs")
    @Operation(summary = "A version's packs and rules, with their text and test cases")
    public List<ListedPack> packs(@RestPath long id) {
        Version version = versions.get(id);
        return catalogue.packs(version).stream()
                .map(each -> new ListedPack(
                        each.pack().name(),
                        each.pack().title(),
                        each.pack().editions(),
                        Choices.name(each.pack().use()),
                        each.rules().stream().map(rule -> listed(version, rule)).toList()))
                .toList();
    }

    private ListedRule listed(Version version, RuleInfo rule) {
        return new ListedRule(
                rule.id(),
                rule.citation().clause(),
                rule.citation().title(),
                Choices.name(rule.purpose()),
                rule.variants().stream().map(variant -> variant.text().source()).toList(),
                catalogue.cases(version, rule.id()));
    }

    @GET
    @Path("{id}/diff")
    @Operation(summary = "How a version differs from the one before")
    public List<FileDiff> versionDiff(@RestPath long id) {
        Version version = versions.get(id);
        return FileDiff.between(versions.filesBefore(version), versions.files(version));
    }

    @GET
    @Path("{id}/files")
    @Operation(summary = "List a version's files")
    public List<Downloads.ListedFile> versionFiles(@RestPath long id) {
        return Downloads.list(versions.files(versions.get(id)));
    }

    @GET
    @Path("{id}/files/{path:.+}")
    @Produces({MediaType.APPLICATION_OCTET_STREAM, Downloads.XLSX})
    @Operation(summary = "One file of a version; with format=xlsx, a table as a workbook")
    public Response versionFile(@RestPath long id, @RestPath String path, @RestQuery @Nullable String format) {
        return Downloads.file(versions.files(versions.get(id)), path, format);
    }

    @GET
    @Path("{id}/export")
    @Produces(Downloads.ZIP)
    @Operation(summary = "A version as a zipped folder for --rules")
    public Response exportVersion(@RestPath long id) {
        return Downloads.folder(versions.files(versions.get(id)), "rules-version-" + id);
    }

    @POST
    @Path("{id}/rollback")
    @RolesAllowed(Role.RULE_AUTHOR)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Version.class)))
    @Operation(summary = "Make this version's files active again, as a new version")
    public Version rollBack(@RestPath long id, RollbackRequest request) {
        long replacing =
                Given.required("replacing", Given.required("body", request).replacing());
        return versions.rollBack(Caller.of(identity), id, replacing, Given.text("reason", request.reason()));
    }
}
