package dev.proofload.server.workbench.pages;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.web.Display;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.workbench.DraftRules;
import dev.proofload.server.workbench.Drafts;
import dev.proofload.server.workbench.exam.Examination;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.FileSort;
import dev.proofload.server.workbench.files.Grid;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Edits one file of a draft. */
@Path("/rules/drafts/{id}/file")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.RULE_AUTHOR)
public class EditorPages {
    private final Drafts drafts;
    private final DraftRules draftRules;
    private final RuleSets ruleSets;
    private final Frames frames;
    private final Visitor visitor;
    private final ObjectMapper mapper;

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Editor(Frame frame, FileView file, @Nullable FactsView facts) implements TemplateInstance {}

    /** {@code path} is the file that is open, if any. */
    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Examined(long draft, String path, Examination examination) implements TemplateInstance {}

    EditorPages(
            Drafts drafts,
            DraftRules draftRules,
            RuleSets ruleSets,
            Frames frames,
            Visitor visitor,
            ObjectMapper mapper) {
        this.drafts = drafts;
        this.draftRules = draftRules;
        this.ruleSets = ruleSets;
        this.frames = frames;
        this.visitor = visitor;
        this.mapper = mapper;
    }

    static String address(long draft, String path, int line) {
        return Frame.address(draft) + "/file?path=" + Display.encoded(path) + (line > 0 ? "&line=" + line : "");
    }

    /** A file that is not there yet opens empty. */
    @GET
    @RolesAllowed(Role.VIEWER)
    public TemplateInstance open(
            @RestPath long id, @RestQuery @Nullable String path, @RestQuery int line, @RestQuery boolean text) {
        Frame frame = frames.of(id);
        FileSet files = drafts.files(frame.draft());
        String wanted = Given.required("path", path);
        if (!files.has(wanted)) {
            FileSort.of(wanted);
        }
        FileView file = FileView.of(files, wanted, text, frame.editable(), line);
        RuleSet active = ruleSets.activeChecker(List.of()).rules();
        return new Editor(frame, file, wanted.contains(".drl") ? FactsView.forText(active, file.text()) : null);
    }

    /** Asked for once the page is there, as it can take seconds. */
    @GET
    @Path("examination")
    @RolesAllowed(Role.VIEWER)
    public TemplateInstance examination(@RestPath long id, @RestQuery @Nullable String path) {
        return new Examined(
                id,
                Objects.toString(path, ""),
                draftRules.examine(drafts.get(id).files()));
    }

    /** A grid sends {@code cells}, its rows as JSON; anything else {@code text}. */
    @POST
    public Response save(
            @RestPath long id,
            @RestForm @Nullable String path,
            @RestForm @Nullable String stamp,
            @RestForm @Nullable String text,
            @RestForm @Nullable String cells,
            @RestForm int line)
            throws IOException {
        String saved = Given.required("path", path);
        RuleFiles.File old = drafts.files(drafts.get(id)).files().get(saved);
        byte[] content = cells == null
                ? withLineEndsOf(old, Objects.toString(text, ""))
                : grid(cells).contentFor(saved, old);
        drafts.save(visitor.caller(), id, saved, content, Given.required("stamp", stamp));
        return Redirect.fromHtmx(address(id, saved, line));
    }

    private Grid grid(String cells) throws IOException {
        List<List<String>> rows = mapper.readValue(cells, new TypeReference<>() {});
        if (rows == null || rows.contains(null) || rows.stream().anyMatch(row -> row.contains(null))) {
            throw Refusal.badRequest("`cells` must be rows of texts");
        }
        return new Grid(rows);
    }

    /** A browser has its own idea of line ends, which must not show as a change to every line. */
    private static byte[] withLineEndsOf(RuleFiles.@Nullable File old, String text) {
        boolean windows = old != null && new String(old.bytes(), StandardCharsets.ISO_8859_1).contains("\r\n");
        return text.replaceAll("\r?\n", windows ? "\r\n" : "\n").getBytes(StandardCharsets.UTF_8);
    }

    @POST
    @Path("upload")
    public Response upload(
            @RestPath long id,
            @RestForm @Nullable String path,
            @RestForm @Nullable String stamp,
            @RestForm @Nullable FileUpload upload)
            throws IOException {
        String saved = Given.required("path", path);
        try (InputStream bytes =
                Files.newInputStream(Given.required("upload", upload).uploadedFile())) {
            drafts.upload(visitor.caller(), id, saved, bytes, Given.required("stamp", stamp));
        }
        return Redirect.fromHtmx(address(id, saved, 0));
    }

    @POST
    @Path("remove")
    public Response remove(@RestPath long id, @RestForm @Nullable String path, @RestForm @Nullable String stamp) {
        drafts.save(visitor.caller(), id, Given.required("path", path), null, Given.required("stamp", stamp));
        return Redirect.fromHtmx(Frame.address(id));
    }

    @POST
    @Path("revert")
    public Response revert(@RestPath long id, @RestForm @Nullable String path, @RestForm @Nullable String stamp) {
        String reverted = Given.required("path", path);
        byte[] published = drafts.baseFiles(drafts.get(id)).bytes(reverted);
        drafts.save(visitor.caller(), id, reverted, published, Given.required("stamp", stamp));
        return Redirect.fromHtmx(published == null ? Frame.address(id) : address(id, reverted, 0));
    }
}
