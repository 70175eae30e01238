package dev.proofload.server.workbench.pages;

import dev.proofload.rules.source.PackTemplate;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Drafts;
import dev.proofload.server.workbench.files.Archive;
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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The list of drafts, and the first page of each. */
@Path("/rules/drafts")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.RULE_AUTHOR)
public class DraftPages {
    private final Drafts drafts;
    private final Frames frames;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record DraftList(Page<Draft> page, boolean all) implements TemplateInstance {}

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record OneDraft(Frame frame, List<FileGroup> files, String diff) implements TemplateInstance {}

    DraftPages(Drafts drafts, Frames frames, Visitor visitor) {
        this.drafts = drafts;
        this.frames = frames;
        this.visitor = visitor;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    public TemplateInstance list(@RestQuery boolean all, @BeanParam PageQuery page) {
        return new DraftList(drafts.list(all ? null : Draft.DraftState.OPEN, page.paging()), all);
    }

    /** With a path, it goes straight on to that file. */
    @POST
    public Response start(@RestForm @Nullable String title, @RestForm @Nullable String path, @RestForm int line) {
        long id = drafts.start(visitor.caller(), title, FileSet.EMPTY).id();
        return Redirect.fromHtmx(path == null ? Frame.address(id) : EditorPages.address(id, path, line));
    }

    @POST
    @Path("import")
    public Response startFromZip(@RestForm @Nullable String title, @RestForm @Nullable FileUpload folder)
            throws IOException {
        try (InputStream zip =
                Files.newInputStream(Given.required("folder", folder).uploadedFile())) {
            return Redirect.fromHtmx(Frame.address(
                    drafts.start(visitor.caller(), title, Archive.unzip(zip)).id()));
        }
    }

    @POST
    @Path("upgrade")
    public Response startUpgrade() {
        return Redirect.fromHtmx(
                Frame.address(drafts.startUpgrade(visitor.caller(), "Take over the upgraded built-in packs")
                        .id()));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.VIEWER)
    public TemplateInstance draft(@RestPath long id) {
        Frame frame = frames.of(id);
        Draft draft = frame.draft();
        return new OneDraft(
                frame, FileGroup.of(drafts.files(draft), drafts.baseFiles(draft)), DiffHtml.of(drafts.diff(draft)));
    }

    @POST
    @Path("{id}/packs")
    public Response addPack(@RestPath long id, @RestForm @Nullable String pack) throws IOException {
        drafts.add(
                visitor.caller(),
                id,
                PackTemplate.files(Given.name("pack", pack).strip()));
        return Redirect.fromHtmx(Frame.address(id));
    }

    @POST
    @Path("{id}/rebase")
    public Response rebase(@RestPath long id) {
        drafts.rebase(visitor.caller(), id);
        return Redirect.fromHtmx(Frame.address(id));
    }

    @POST
    @Path("{id}/discard")
    public Response discard(@RestPath long id) {
        drafts.discard(visitor.caller(), id);
        return Redirect.fromHtmx("/rules/drafts");
    }
}
