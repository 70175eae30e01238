package dev.proofload.server.workbench.api;

import dev.proofload.rules.source.RuleFiles;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.workbench.files.Archive;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.FileSort;
import dev.proofload.server.workbench.files.Grid;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files as responses. They are always attachments, so a browser never takes one for a page. */
public final class Downloads {
    public static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public static final String ZIP = "application/zip";

    /** A file, with the stamp to send as {@code If-Match} when replacing it. */
    public record ListedFile(String path, String stamp) {}

    private Downloads() {}

    static List<ListedFile> list(FileSet files) {
        return files.files().keySet().stream()
                .map(path -> new ListedFile(path, files.stamp(path)))
                .toList();
    }

    public static RuleFiles.File find(FileSet files, String path) {
        RuleFiles.File file = files.files().get(path);
        if (file == null) {
            throw Refusal.notFound("file " + path);
        }
        return file;
    }

    /** The file as it is or, with the format {@code xlsx}, a table as a workbook. */
    public static Response file(FileSet files, String path, @Nullable String format) {
        RuleFiles.File file = find(files, path);
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (format != null && !(format.equals("xlsx") && FileSort.isGrid(path))) {
            throw Refusal.badRequest("`format` can only be xlsx, and only for a table or a decision table");
        }
        Response.ResponseBuilder response = format == null || FileSort.isWorkbook(path)
                ? attachment(file.bytes(), name, MediaType.APPLICATION_OCTET_STREAM)
                : attachment(Grid.of(file).workbook(), name.replaceFirst("csv$", "xlsx"), XLSX);
        return response.tag(files.stamp(path)).build();
    }

    public static Response folder(FileSet files, String name) {
        return attachment(Archive.zip(files), name + ".zip", ZIP).build();
    }

    private static Response.ResponseBuilder attachment(byte[] bytes, String name, String type) {
        return Response.ok(bytes, type)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^A-Za-z0-9._-]", "_") + "\"");
    }
}
