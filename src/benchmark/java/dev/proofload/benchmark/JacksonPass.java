package dev.proofload.benchmark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/**
 * The floor for JSON Lines in and out. It parses every design, and for each writes one of a sample of results that it
 * holds as trees. Nothing is checked.
 */
public final class JacksonPass {
    private static final int SAMPLE = 100;
    private static final int CHUNK = 32;
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build());

    private final List<JsonNode> results = new ArrayList<>();

    private JacksonPass(Path sample) throws IOException {
        try (Stream<String> lines = Files.lines(sample)) {
            for (String line : lines.limit(SAMPLE).toList()) {
                results.add(JSON.readTree(line));
            }
        }
    }

    /** Takes the file of designs and a file of results, and writes to standard output. */
    public static void main(String[] arguments) throws IOException {
        try (BufferedReader designs = Files.newBufferedReader(Path.of(arguments[0]));
                OutputStream out = new FileOutputStream(FileDescriptor.out)) {
            new JacksonPass(Path.of(arguments[1])).run(designs, out);
        }
    }

    private void run(BufferedReader designs, OutputStream out) throws IOException {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        var underway = new ArrayDeque<CompletableFuture<byte[]>>();
        int count = 0;
        for (List<String> chunk = next(designs); !chunk.isEmpty(); chunk = next(designs)) {
            List<String> lines = chunk;
            int first = count;
            count += lines.size();
            underway.add(CompletableFuture.supplyAsync(() -> answer(lines, first), workers));
            if (underway.size() > 2 * threads) {
                out.write(underway.remove().join());
            }
        }
        for (CompletableFuture<byte[]> rest : underway) {
            out.write(rest.join());
        }
        workers.shutdown();
    }

    private static List<String> next(BufferedReader designs) {
        return designs.lines().limit(CHUNK).toList();
    }

    private byte[] answer(List<String> lines, int first) {
        var bytes = new ByteArrayOutputStream(1 << 16);
        try (JsonGenerator json = JSON.createGenerator(bytes).setRootValueSeparator(null)) {
            for (int i = 0; i < lines.size(); i++) {
                if (!JSON.readTree(lines.get(i)).has("elements")) {
                    throw new IOException("line " + (first + i + 1) + " is not a design");
                }
                json.writeTree(results.get((first + i) % results.size()));
                json.writeRaw('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
