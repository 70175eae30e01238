package dev.proofload.report;

import static dev.proofload.report.Reports.FAILING;
import static dev.proofload.report.Reports.INCOMPLETE;
import static dev.proofload.report.Reports.INVALID;
import static dev.proofload.report.Reports.PASSING;
import static dev.proofload.report.Reports.WAIVED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EveryFormatTest {
    private static final String ANY_VERDICT = "(PASS|FAIL|INCOMPLETE|INVALID)";

    @ParameterizedTest
    @EnumSource
    void givesTheOneVerdict(ReportFormat format) throws Exception {
        assertThat(verdict(format, PASSING)).isEqualTo(Verdict.PASS);
        assertThat(verdict(format, WAIVED)).isEqualTo(Verdict.PASS);
        assertThat(verdict(format, FAILING)).isEqualTo(Verdict.FAIL);
        assertThat(verdict(format, PASSING, INCOMPLETE)).isEqualTo(Verdict.INCOMPLETE);
        assertThat(verdict(format, PASSING, INVALID, FAILING)).isEqualTo(Verdict.INVALID);
        assertThat(verdict(format)).isEqualTo(Verdict.INVALID);
    }

    @ParameterizedTest
    @EnumSource(
            names = {"PDF", "XLSX"},
            mode = EnumSource.Mode.EXCLUDE)
    void showsAWaiver(ReportFormat format) throws IOException {
        assertThat(Reports.text(format, WAIVED)).contains("FAIL", "Chief engineer", "Proof tested", "2099-01-31");
    }

    /** Another time zone stands in for another hour. */
    @ParameterizedTest
    @EnumSource
    void givesTheSameBytesAgain(ReportFormat format) throws IOException {
        byte[] first = Reports.write(format, WAIVED, INVALID);
        TimeZone usual = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertThat(Reports.write(format, WAIVED, INVALID)).isEqualTo(first);
        } finally {
            TimeZone.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource
    void throwsIfItCannotWrite(ReportFormat format) {
        var full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertThatThrownBy(() -> Reports.fill(format.open(full, Reports.OPTIONS), PASSING))
                .isInstanceOfAny(IOException.class, UncheckedIOException.class);
    }

    @ParameterizedTest
    @EnumSource
    void leavesTheStreamOpen(ReportFormat format) throws IOException {
        var out = new ByteArrayOutputStream() {
            private boolean closed;

            @Override
            public void close() {
                closed = true;
            }
        };
        Reports.fill(format.open(out, Reports.OPTIONS), INVALID);
        assertThat(out.closed).isFalse();
    }

    /** As the format's own reader would find it. */
    private static Verdict verdict(ReportFormat format, DesignResult... designs) throws Exception {
        return switch (format) {
            case TEXT -> worst(Reports.text(format, designs), "(?m)^" + ANY_VERDICT + ": ");
            case JSON -> at(format, "/verdict", designs);
            case SARIF -> at(format, "/runs/0/properties/verdict", designs);
            case JSONL -> worst(Reports.text(format, designs), "\"verdict\":\"" + ANY_VERDICT);
            case HTML -> worst(Reports.text(format, designs), "class=\"stamp \\w+\">" + ANY_VERDICT);
            case PDF -> worst(Reports.pdfText(Reports.write(format, designs)), "^.*?" + ANY_VERDICT);
            case CSV -> worst(Reports.csv(designs).stream().map(row -> row.getField("designVerdict")));
            case JUNIT ->
                worst(
                        Reports.text(format, designs).replace("<testsuites", "<error type=\"PASS\""),
                        "<(?:failure|error) type=\"" + ANY_VERDICT);
            case XLSX -> {
                try (var book = new XSSFWorkbook(new ByteArrayInputStream(Reports.write(format, designs)))) {
                    yield Verdict.valueOf(
                            book.getSheet("Summary").getRow(0).getCell(1).toString());
                }
            }
        };
    }

    private static Verdict at(ReportFormat format, String pointer, DesignResult... designs) throws IOException {
        return Verdict.valueOf(new ObjectMapper()
                .readTree(Reports.write(format, designs))
                .at(pointer)
                .asText());
    }

    private static Verdict worst(String text, String pattern) {
        return worst(Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)));
    }

    private static Verdict worst(Stream<String> verdicts) {
        return verdicts.map(Verdict::valueOf).reduce(Verdict::worse).orElse(Verdict.INVALID);
    }
}
