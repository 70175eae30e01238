package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import dev.proofload.text.Spelling;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;

/** The archive that an xlsx file is, with bounds on how far it may expand. */
final class WorkbookParts {
    private static final long MEGABYTE = 1 << 20;
    private static final long LARGEST_KEPT = Limits.WORKBOOK_KEPT_MB * MEGABYTE;

    private final ZipFile archive;
    private final String file;

    /** A link from one part to another. The type is the last word of its URI, such as {@code worksheet}. */
    record Link(String type, String target) {}

    /** The archive holds nothing but the channel, which stays the caller's to close. */
    WorkbookParts(SeekableByteChannel bytes, String file) throws IOException {
        this.file = file;
        archive = ZipFile.builder().setSeekableByteChannel(bytes).get();
        long allowed = Math.min(Limits.WORKBOOK_MB * MEGABYTE, LARGEST_KEPT + Limits.WORKBOOK_TIMES * bytes.size());
        long left = allowed;
        for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
            left -= Math.max(0, entry.getSize());
            if (left < 0) {
                throw tooLarge("the workbook expands to", allowed);
            }
        }
    }

    boolean has(String path) {
        return archive.getEntry(path) != null;
    }

    /** A part that is read row by row. */
    XmlPart stream(String path) throws IOException {
        ZipArchiveEntry entry = entry(path);
        return new XmlPart(archive.getInputStream(entry), entry.getSize(), file);
    }

    /** A part whose content is kept. */
    XmlPart load(String path) throws IOException {
        if (entry(path).getSize() > LARGEST_KEPT) {
            throw tooLarge("the workbook's texts or styles take", LARGEST_KEPT);
        }
        return stream(path);
    }

    /** By their ids, the links of a part, or of the whole archive if the path is empty. */
    Map<String, Link> links(String path) throws IOException {
        String folder = FilenameUtils.getPath(path);
        var links = new LinkedHashMap<String, Link>();
        try (XmlPart xml = load(folder + "_rels/" + FilenameUtils.getName(path) + ".rels")) {
            for (String name = xml.nextItem(); name != null; name = xml.nextItem()) {
                String target = xml.attribute("Target");
                String full =
                        FilenameUtils.normalize(target.startsWith("/") ? target.substring(1) : folder + target, true);
                if (name.equals("Relationship") && full != null) {
                    links.put(xml.attribute("Id"), new Link(FilenameUtils.getName(xml.attribute("Type")), full));
                }
            }
        }
        return links;
    }

    private ZipArchiveEntry entry(String path) throws IOException {
        ZipArchiveEntry entry = archive.getEntry(path);
        if (entry == null) {
            throw new IOException("it lacks the part " + Spelling.quote(path));
        }
        return entry;
    }

    private UnreadableFile tooLarge(String what, long limit) {
        return UnreadableFile.tooLarge(file, what, limit / MEGABYTE, "MB");
    }
}
