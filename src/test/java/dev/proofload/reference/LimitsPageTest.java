package dev.proofload.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.text.Limits;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class LimitsPageTest {
    @Test
    void statesEveryFigure() throws IOException, IllegalAccessException {
        String page = Files.readString(Fixtures.home().resolve("docs/limits.md"));
        for (Field limit : Limits.class.getFields()) {
            if (limit.get(null) instanceof Integer figure) {
                assertThat(page).as(limit.getName()).contains(" " + Limits.figure(figure) + " ");
            }
        }
    }
}
