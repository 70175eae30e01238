package dev.proofload.starter;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The forms that a starter file can take. */
public enum StarterFormat {
    YAML,
    XLSX,
    CSV;

    public void write(Starter starter, OutputStream out) throws IOException {
        switch (this) {
            case YAML -> out.write(new YamlStarter(starter).text().getBytes(StandardCharsets.UTF_8));
            case XLSX -> WorkbookStarter.write(starter, out);
            case CSV -> out.write(CsvStarter.text(starter).getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
