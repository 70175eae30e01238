package dev.proofload.server.workbench.pages;

import dev.proofload.rules.RuleInfo;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.workbench.Catalogue;
import dev.proofload.server.workbench.Version;
import dev.proofload.server.workbench.Versions;
import dev.proofload.server.workbench.api.Downloads;
import dev.proofload.server.workbench.files.FileSet;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages that show packs and rules. */
@Path("/rules")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class BrowsePages {
    private final Versions versions;
    private final Catalogue catalogue;
    private final RuleSets ruleSets;

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Packs(
            Version version, boolean active, boolean upgrade, List<Catalogue.PackRules> packs, List<FileGroup> files)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Rule(Version version, boolean active, RuleInfo rule, List<RuleView> variants, List<Catalogue.RuleCase> cases)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record PublishedFile(Version version, boolean active, FileView file) implements TemplateInstance {}

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Facts(FactsView facts) implements TemplateInstance {}

    BrowsePages(Versions versions, Catalogue catalogue, RuleSets ruleSets) {
        this.versions = versions;
        this.catalogue = catalogue;
        this.ruleSets = ruleSets;
    }

    @GET
    public TemplateInstance packs(@RestQuery @Nullable Long version) {
        Version shown = chosen(version);
        FileSet files = versions.files(shown);
        boolean upgrade = isActive(shown) && !shown.builtIn().equals(versions.builtIn());
        return new Packs(shown, isActive(shown), upgrade, catalogue.packs(shown), FileGroup.of(files, files));
    }

    @GET
    @Path("rule")
    public TemplateInstance rule(@RestQuery @Nullable String id, @RestQuery @Nullable Long version) {
        Version shown = chosen(version);
        RuleInfo rule = catalogue.rule(shown, Given.required("id", id));
        FileSet files = versions.files(shown);
        List<RuleView> variants = rule.variants().stream()
                .map(variant -> RuleView.of(variant, files))
                .toList();
        return new Rule(shown, isActive(shown), rule, variants, catalogue.cases(shown, rule.id()));
    }

    @GET
    @Path("file")
    public TemplateInstance file(
            @RestQuery @Nullable String path, @RestQuery @Nullable Long version, @RestQuery int line) {
        Version shown = chosen(version);
        FileSet files = versions.files(shown);
        String found = Downloads.find(files, Given.required("path", path)).shownAs();
        return new PublishedFile(shown, isActive(shown), FileView.of(files, found, false, false, line));
    }

    @GET
    @Path("facts")
    public TemplateInstance facts(@RestQuery @Nullable String type) {
        return new Facts(FactsView.of(ruleSets.activeChecker(List.of()).rules(), Given.required("type", type)));
    }

    private Version chosen(@Nullable Long version) {
        return version == null ? versions.active() : versions.get(version);
    }

    private boolean isActive(Version version) {
        return version.id() == versions.active().id();
    }
}
