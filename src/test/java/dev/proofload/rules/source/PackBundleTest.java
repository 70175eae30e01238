package dev.proofload.rules.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.Fixtures;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackBundleTest {
    private static final PackBundle BUNDLE = PackBundle.inJar().orElseThrow();
    private static final RuleFiles ON_DISK = RuleFiles.read(Fixtures.home(), "");

    @TempDir
    Path folder;

    private static List<RuleText> parsedAfresh(RuleFiles files) {
        var ruleFiles = new TreeMap<>(files.files());
        ruleFiles.keySet().removeIf(path -> !PackSet.holdsRules(path));
        return PackSet.parse(ruleFiles);
    }

    private static RuleFiles edited(String from, String to) {
        var files = new TreeMap<>(ON_DISK.files());
        files.replaceAll(
                (path, file) -> path.endsWith(".drl") ? file(path, file.text().replace(from, to)) : file);
        assertThat(new RuleFiles(files).digest()).isNotEqualTo(ON_DISK.digest());
        return new RuleFiles(files);
    }

    private static RuleFiles.File file(String path, String text) {
        return new RuleFiles.File(path, text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void holdsTheBuiltInFiles() {
        assertThat(BUNDLE.files().digest()).isEqualTo(ON_DISK.digest());
    }

    @Test
    void theBuiltInRulesNeedNeitherParserNorCache() {
        List<RuleText> rules = PackSet.read(ON_DISK, new RuleCache(folder)).rules();
        assertThat(folder).isEmptyDirectory();
        assertThat(rules).isEqualTo(parsedAfresh(ON_DISK));
    }

    @Test
    void anEditOutranksTheBundle() {
        RuleFiles files = edited("S*E - 0.6*P", "S*E - 0.7*P");
        assertThat(PackSet.read(files, new RuleCache(folder)).rules())
                .isEqualTo(parsedAfresh(files))
                .anyMatch(rule -> rule.source().contains("S*E - 0.7*P"));
        assertThat(folder).isNotEmptyDirectory();
    }

    @Test
    void anEditMeetsTheAllowList() {
        RuleFiles files = edited("\nthen", "\nthen System.exit(0);");
        assertThatThrownBy(() -> PackSet.read(files, RuleCache.NONE)).isInstanceOf(ProblemException.class);
    }

    @Test
    void aFaultyFileIsBundledWithoutRules() {
        String path = "rules/method/faulty.drl";
        RuleFiles.File faulty = file(path, "rule when");
        PackBundle bundle = PackBundler.bundle("build", new RuleFiles(Map.of(path, faulty)));
        assertThat(bundle.files().files()).containsKey(path);
        assertThat(bundle.rulesOf(path, faulty)).isNull();
    }

    @Test
    void aBuildIsKnownByItsContentAndNotItsDates() throws IOException {
        Path pom = Files.writeString(folder.resolve("pom.xml"), "one");
        Path code = Files.writeString(folder.resolve("A.class"), "one");
        String first = PackBundler.build(pom, folder);
        Files.setLastModifiedTime(code, FileTime.fromMillis(0));
        assertThat(PackBundler.build(pom, folder)).isEqualTo(first);
        Files.writeString(code, "two");
        String second = PackBundler.build(pom, folder);
        Files.writeString(pom, "two");
        assertThat(List.of(first, second, PackBundler.build(pom, folder))).doesNotHaveDuplicates();
    }
}
