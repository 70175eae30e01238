package dev.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.report.Reports;
import dev.proofload.result.Summary;
import dev.proofload.text.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckOutputTest {
    @TempDir
    Path folder;

    private String design;

    @BeforeEach
    void writeAFailingDesign() throws IOException {
        design = path("tank.yaml");
        Files.writeString(Path.of(design), "elements: [{id: a, " + Fixtures.SHELL.replace("1/2", "1/4") + "}]\n");
    }

    @Test
    void eachOutputTakesTheFormatOfItsExtension() {
        Fixtures.Run run = Fixtures.run(
                "check",
                design,
                "--output",
                path("a.HTML"),
                "--output",
                path("a.sarif.json"),
                "--output",
                path("a.xml"));
        assertThat(run).isEqualTo(new Fixtures.Run(1, "", ""));
        assertThat(folder.resolve("a.HTML")).content().startsWith("<!DOCTYPE html>");
        assertThat(folder.resolve("a.sarif.json")).content().contains("\"2.1.0\"");
        assertThat(folder.resolve("a.xml")).content().contains("<testsuites");
        assertThat(folder.toFile().list()).hasSize(4);
    }

    @Test
    void formatIsForANameThatDoesNotTell() {
        assertThat(Fixtures.run("check", design, "--output", path("a.docx")).err())
                .contains("a.docx", ".pdf", "--format");
        Fixtures.run("check", design, "--format", "csv", "--output", path("a.docx"), "--output", path("a.xml"));
        assertThat(folder.resolve("a.docx")).content().startsWith("design,");
        assertThat(folder.resolve("a.xml")).content().startsWith("<?xml");
    }

    @Test
    void ifOneFileCannotBeWrittenNoneIsTouched() throws IOException {
        Files.writeString(folder.resolve("a.html"), "signed");
        Fixtures.Run run = Fixtures.run("check", design, "--output", path("a.html"), "--output", path("absent/a.csv"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.csv", "no such file or folder");
        assertThat(folder.resolve("a.html")).hasContent("signed");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.html", "tank.yaml");
    }

    @Test
    void aDesignInACheckedFolderIsNotOverwritten() {
        assertThat(Fixtures.run("check", folder.toString(), "--format", "csv", "--output", design)
                        .err())
                .contains("is also an input");
        assertThat(Path.of(design)).content().startsWith("elements:");
    }

    @Test
    void oneFileTakesOneReport() {
        assertThat(Fixtures.run("check", design, "--output", path("a.csv"), "--output", path("./a.csv"))
                        .err())
                .contains("named twice");
    }

    @Test
    void aTerminalGetsNoBinaryFormat() {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        var terminal = new Console(InputStream.nullInputStream(), out, new PrintWriter(err, true), true, true, true);
        assertThat(Main.run(terminal, "check", design, "--format", "pdf")).isEqualTo(2);
        assertThat(out.size()).isZero();
        assertThat(err.toString()).contains("--output report.pdf");
    }

    @Test
    void theBarAppearsAfterASecondAndIsErased() throws IOException {
        Path batch = Files.writeString(folder.resolve("batch.jsonl"), "{}\n".repeat(99));
        var err = new StringWriter();
        var clock = new AtomicLong();
        var summary = new Summary();
        try (var progress = new Progress(new PrintWriter(err), List.of(batch), clock::get)) {
            summary.add(Reports.PASSING);
            progress.reached(new Location(batch.toString(), 1), summary);
            assertThat(err.toString()).isEmpty();
            clock.set(1000);
            summary.add(Reports.INCOMPLETE);
            progress.reached(new Location(batch.toString(), 25), summary);
            assertThat(err.toString()).endsWith("[######------------------]  25%  2 designs, 1 not passed");
        }
        assertThat(err.toString()).endsWith("\r\u001b[K");
    }

    private String path(String name) {
        return folder.resolve(name).toString();
    }
}
