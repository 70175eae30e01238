package dev.proofload.report.rows;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.FileUtils;
import org.apache.poi.util.DefaultTempFileCreationStrategy;
import org.apache.poi.util.TempFile;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A streamed workbook that holds no trace of when it was written, so that the same cells give the same bytes. */
final class TimelessWorkbook extends SXSSFWorkbook {
    static {
        // POI's own folder, poifiles, would belong to the first user of a machine and shut out the others.
        TempFile.setTempFileCreationStrategy(new DefaultTempFileCreationStrategy(FileUtils.getTempDirectory()));
    }

    TimelessWorkbook() {
        var properties = getXSSFWorkbook().getProperties().getCoreProperties();
        properties.setCreated(Optional.empty());
        properties.setCreator("Proofload");
    }

    @Override
    protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
        // A zip file keeps local time, so local midnight is written alike in every zone.
        long fixed = LocalDate.of(2000, 1, 1)
                .atStartOfDay(ZoneId.systemDefault())
                .toInstant()
                .toEpochMilli();
        var zip = new ZipArchiveOutputStream(out) {
            @Override
            public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
                var timeless = new ZipArchiveEntry(entry.getName());
                timeless.setTime(fixed);
                super.putArchiveEntry(timeless);
            }
        };
        zip.setUseZip64(Zip64Mode.AsNeeded);
        return zip;
    }
}
