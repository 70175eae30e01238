package dev.proofload.rules.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuleCacheTest {
    private static final List<RuleText> RULES = Fixtures.CHECKER.rules().packs().rules();

    private final AtomicInteger compilations = new AtomicInteger();

    @TempDir
    Path folder;

    private List<RuleText> load(Path cache, String digest) {
        return new RuleCache(cache).get(digest, () -> {
            compilations.incrementAndGet();
            return RULES;
        });
    }

    @Test
    void compilesOnceForEachDigest() {
        load(folder, "a");
        assertThat(load(folder, "a")).isEqualTo(RULES).isNotSameAs(RULES);
        assertThat(compilations).hasValue(1);
        load(folder, "b");
        assertThat(compilations).hasValue(2);
    }

    @Test
    void anotherBuildDoesNotTrustTheEntry() {
        new RuleCache(folder, "earlier").get("a", List::of);
        assertThat(new RuleCache(folder, "earlier").get("a", () -> RULES)).isEmpty();
        assertThat(new RuleCache(folder, "later").get("a", () -> RULES)).isEqualTo(RULES);
    }

    @Test
    void aUserWithoutAHomeHasNoCache() {
        assertThat(RuleCache.usualFolder(Map.of(), "?")).isNull();
        assertThat(RuleCache.usualFolder(Map.of("HOME", ""), "?")).isNull();
        assertThat(RuleCache.usualFolder(Map.of("HOME", folder.toString()), "?"))
                .isEqualTo(folder.resolve(".cache/proofload"));
    }

    @Test
    void aDamagedEntryIsRebuilt() throws IOException {
        load(folder, "a");
        Path entry;
        try (Stream<Path> entries = Files.list(folder)) {
            entry = entries.findFirst().orElseThrow();
        }
        byte[] whole = Files.readAllBytes(entry);
        byte[] altered = new String(whole, StandardCharsets.ISO_8859_1)
                .replace("0.6*P", "0.5*P")
                .getBytes(StandardCharsets.ISO_8859_1);
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), altered)) {
            Files.write(entry, damaged);
            assertThat(load(folder, "a")).isEqualTo(RULES);
            assertThat(entry).hasBinaryContent(whole);
        }
    }

    @Test
    void concurrentRunsAllGetTheRules() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<List<RuleText>> run :
                    threads.invokeAll(Collections.<Callable<List<RuleText>>>nCopies(16, () -> load(folder, "a")))) {
                assertThat(run.get()).isEqualTo(RULES);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aCacheThatCannotBeWrittenCostsOnlyTime() throws IOException {
        assertThat(load(Files.writeString(folder.resolve("a-file"), ""), "a")).isEqualTo(RULES);
    }
}
