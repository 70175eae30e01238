package dev.proofload.server.web.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Upload;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** What the start page sends: a file as it is, or text from its editor. */
public class FileForm {
    @RestForm
    @Nullable
    FileUpload file;

    @RestForm
    @Nullable
    String text;

    @RestForm
    @Nullable
    String name;

    @RestForm
    @Nullable
    String reference;

    /** The caller closes its bytes. */
    Upload upload(BodyLimit limit) throws IOException {
        if (file != null && file.fileName() != null && !file.fileName().isEmpty()) {
            return Upload.of(limit.bounded(Files.newInputStream(file.uploadedFile())), file.fileName(), null);
        }
        if (text == null || text.isBlank()) {
            throw Refusal.invalid("there is nothing to check; choose a file, or type a design into the editor");
        }
        return Upload.of(new ByteArrayInputStream(text.getBytes(UTF_8)), name, null);
    }
}
