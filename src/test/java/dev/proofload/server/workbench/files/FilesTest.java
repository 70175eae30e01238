package dev.proofload.server.workbench.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.proofload.check.Installation;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.ProblemException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FilesTest {
    private static final String TABLE = "standards/works/walls.csv";
    private static final String ROWS = "size,wall [mm]\na,1\nb,2\nc,3\nd,4\ne,5\n";
    private static final FileSet BASE = FileSet.EMPTY.with(TABLE, ROWS);

    private static FileSet edited(String from, String to) {
        return BASE.with(TABLE, ROWS.replace(from, to));
    }

    private static String text(FileSet files) {
        return files.files().get(TABLE).text();
    }

    @Test
    void changesToDifferentLinesAreBothKept() {
        Merge merge = Merge.of(BASE, edited("a,1", "a,7"), edited("e,5", "e,9"), "the draft");
        assertThat(text(merge.files())).isEqualTo("size,wall [mm]\na,7\nb,2\nc,3\nd,4\ne,9\n");
        assertThat(merge.notes()).isEmpty();
    }

    @Test
    void changesToOneLineAreAConflictAtThatLine() {
        Merge merge = Merge.of(BASE, edited("c,3", "c,7"), edited("c,3", "c,9"), "the draft");
        assertThat(text(merge.files())).contains("<<<<<<< published\nc,7\n=======\nc,9\n>>>>>>> the draft\n");
        assertThat(Merge.conflicts(merge.files())).singleElement().asString().startsWith(TABLE + ":4");
    }

    @Test
    void aRemovalDoesNotUndoAPublishedChange() {
        Merge merge = Merge.of(BASE, edited("c,3", "c,7"), FileSet.EMPTY, "the draft");
        assertThat(text(merge.files())).contains("c,7");
        assertThat(merge.notes()).singleElement().asString().contains("left as published");
    }

    @Test
    void aDiffOfATableKeepsItsHeader() {
        assertThat(FileDiff.between(BASE, edited("e,5", "e,9")).get(0).lines())
                .extracting(FileDiff.DiffLine::fate, FileDiff.DiffLine::number, FileDiff.DiffLine::text)
                .containsExactly(
                        tuple(FileDiff.Fate.KEPT, 1, "size,wall [mm]"),
                        tuple(FileDiff.Fate.KEPT, 4, "c,3"),
                        tuple(FileDiff.Fate.KEPT, 5, "d,4"),
                        tuple(FileDiff.Fate.REMOVED, 6, "e,5"),
                        tuple(FileDiff.Fate.ADDED, 6, "e,9"));
    }

    @Test
    void everyBuiltInTableComesBackFromAWorkbookByteForByte() {
        FileSet tables = FileSet.of(Installation.builtInRules()).where(path -> path.endsWith(".csv"));
        assertThat(tables.files()).isNotEmpty().allSatisfy((path, file) -> {
            Grid uploaded = Grid.ofWorkbook("upload.xlsx", Grid.of(file).workbook());
            assertThat(new String(uploaded.contentFor(path, file), UTF_8)).isEqualTo(file.text());
        });
    }

    @Test
    void anyCellsSurviveBeingSaved() {
        var random = new Random(6);
        List<String> pieces = List.of("1/16", ",", "\"", " ", "=A1", "<b>", "µ", "\n", "#", "x");
        for (int run = 0; run < 50; run++) {
            var rows = new ArrayList<>(List.of(List.of("key", "value")));
            for (int row = 0; row < 4; row++) {
                rows.add(List.of(
                        pieces.get(random.nextInt(10)) + pieces.get(random.nextInt(10)),
                        pieces.get(random.nextInt(10))));
            }
            byte[] saved = new Grid(rows).contentFor(TABLE, BASE.files().get(TABLE));
            assertThat(Grid.of(new RuleFiles.File(TABLE, saved)).rows()).isEqualTo(rows);
        }
    }

    private static FileSet throughZip(FileSet files) {
        return Archive.unzip(new ByteArrayInputStream(Archive.zip(files)));
    }

    @Test
    void aFolderMayBeZippedUnderItsOwnNameAndWithClutter() {
        for (String top : List.of("", "release/", "rules/")) {
            FileSet zipped = FileSet.EMPTY
                    .with(top + TABLE, ROWS)
                    .with(top + "standards/works/.DS_Store", "x")
                    .with(top + "README.md", "x");
            assertThat(throughZip(zipped).digest()).isEqualTo(BASE.digest());
        }
    }

    @Test
    void aZipIsRefusedIfAPathLeavesTheFolderOrItUnpacksTooLarge() {
        assertThatThrownBy(() -> throughZip(BASE.with("rules/works/../../x.drl", "x")))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("not a file that Proofload reads");
        assertThatThrownBy(() -> throughZip(BASE.with(TABLE, new byte[17 << 20])))
                .hasMessageContaining("over 16 MiB");
        assertThatThrownBy(() -> Archive.unzip(new ByteArrayInputStream(ROWS.getBytes(UTF_8))))
                .hasMessageContaining("zip the folder");
    }

    @Test
    void anImportReplacesAPacksRulesWholeAndItsTablesOneByOne() {
        FileSet old = BASE.with("rules/works/a.drl", "a").with("rules/other/a.drl", "a");
        FileSet added = FileSet.EMPTY.with("rules/works/b.drl", "b").with("standards/works/more.csv", "m");
        assertThat(old.overlaidBy(added).files())
                .containsOnlyKeys("rules/other/a.drl", "rules/works/b.drl", "standards/works/more.csv", TABLE);
    }
}
