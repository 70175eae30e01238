package dev.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
    /** Does what bash does on a tab after the given words. */
    private static final String TAB = """
            source completion.sh
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
            read -r _ _ _ _ function _ < <(complete -p proofload)
            "$function" 2>/dev/null
            printf '%s\\n' "${COMPREPLY[@]}"
            """;

    @TempDir
    Path folder;

    private List<String> offered(String... words) throws IOException {
        Fixtures.Run script = Fixtures.run("completion");
        assertThat(script.status()).isZero();
        Files.writeString(folder.resolve("completion.sh"), script.out());
        var command = new ArrayList<>(List.of("bash", "-c", TAB, "bash", "proofload"));
        command.addAll(List.of(words));
        Process bash = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    @Test
    void completesCommands() throws IOException {
        assertThat(offered("s")).containsExactlyInAnyOrder("size", "schema", "serve", "submit");
        assertThat(offered("rules", "co")).containsExactly("copy");
    }

    @Test
    void completesDesignFiles() throws IOException {
        Files.createFile(folder.resolve("drum.yaml"));
        assertThat(offered("check", "dr")).containsExactly("drum.yaml");
        assertThat(offered("check", "first.yaml", "--units", "us", "dr")).containsExactly("drum.yaml");
        assertThat(offered("size", "dr")).containsExactly("drum.yaml");
    }

    @Test
    void completesOptionsAndTheirChoices() throws IOException {
        assertThat(offered("check", "--exp")).containsExactly("--explain");
        assertThat(offered("check", "--format", "js")).containsExactlyInAnyOrder("json", "jsonl");
        assertThat(offered("check", "--units", "")).containsExactlyInAnyOrder("si", "us");
    }
}
