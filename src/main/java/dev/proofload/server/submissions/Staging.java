package dev.proofload.server.submissions;

import dev.proofload.design.DesignReader;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Spool;
import dev.proofload.server.api.Upload;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** A file made ready for storing, so that the write itself does no parsing, and memory holds one design at a time. */
final class Staging implements Closeable {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int ROWS_AT_ONCE = 200;
    /** A part takes well under a second, so a small submission never waits long for a thread. */
    private static final int ELEMENTS_IN_PART = 250;

    private final Spool spool;

    Staging(Upload upload, Spool file) throws IOException {
        spool = Spool.filledBy(bytes -> {
            var out = new DataOutputStream(bytes);
            InputStream original = file.read();
            for (byte[] chunk = original.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = original.readNBytes(CHUNK_BYTES)) {
                byte[] plain = chunk;
                out.writeBoolean(true);
                write(Columns.packed(packed -> packed.write(plain)), out);
            }
            out.writeBoolean(false);
            upload.from(file.read()).read(document -> stage(document, out));
            out.writeBoolean(false);
        });
    }

    private static void stage(Document document, DataOutputStream out) {
        var fields = document.root() instanceof Node.Mapping mapping ? mapping : null;
        String name = fields == null ? null : fields.text("design");
        String revision = fields == null ? null : fields.text("revision");
        int elements = fields != null && fields.get("elements") instanceof Node.Sequence list
                ? list.items().size()
                : 0;
        try {
            out.writeBoolean(true);
            out.writeUTF(Given.name("design", Objects.requireNonNullElse(name, document.name())));
            out.writeUTF(revision == null || revision.isEmpty() ? "" : Given.name("revision", revision));
            out.writeUTF(DesignReader.digest(document.root()));
            out.writeInt(Math.max(elements, 1));
            write(DocumentCodec.encode(document), out);
        } catch (Refusal unfit) {
            throw new Refusal(
                    unfit.status(), unfit.code(), Objects.requireNonNull(fields).location() + ": " + unfit.detail());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(byte[] bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** The designs of one job, by their ids. */
    record Part(long first, long last) {}

    /** Stores the file and its designs, and returns the parts to check them in. */
    List<Part> insert(Handle handle, String submission) {
        try {
            var in = new DataInputStream(spool.read());
            for (int position = 0; in.readBoolean(); position++) {
                handle.execute(
                        "INSERT INTO submission_chunk (submission, position, content) VALUES (?, ?, ?)",
                        submission,
                        position,
                        in.readNBytes(in.readInt()));
            }
            return insertDesigns(handle, submission, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Part> insertDesigns(Handle handle, String submission, DataInputStream in) throws IOException {
        var parts = new ArrayList<Part>();
        try (PreparedBatch designs = handle.prepareBatch(
                        "INSERT INTO design (id, submission, name, revision, input_digest) VALUES (?, ?, ?, ?, ?)");
                PreparedBatch inputs =
                        handle.prepareBatch("INSERT INTO design_input (design, document) VALUES (?, ?)")) {
            long first = Database.nextId(handle, "design");
            long elements = 0;
            boolean more = in.readBoolean();
            for (long id = first; more; id++) {
                designs.add(id, submission, in.readUTF(), in.readUTF(), in.readUTF());
                elements += in.readInt();
                inputs.add(id, in.readNBytes(in.readInt()));
                more = in.readBoolean();
                if (!more || elements >= ELEMENTS_IN_PART || designs.size() == ROWS_AT_ONCE) {
                    designs.execute();
                    inputs.execute();
                    parts.add(new Part(first, id));
                    first = id + 1;
                    elements = 0;
                }
            }
        }
        return parts;
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
