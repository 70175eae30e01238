package dev.proofload.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Four clients on loopback, each posting its next design of ten shells as soon as the last is answered. */
final class ServerLatency {
    private static final int CLIENTS = 4;
    private static final int MINUTES = 5;
    private static final int MOST_SECONDS_TO_START = 600;
    private static final Pattern USED = Pattern.compile("total \\d+K, used (\\d+)K");

    private final URI route;
    private final String token;
    private final List<byte[]> designs = IntStream.range(0, 1000)
            .mapToObj(design -> Shells.json(design, 10).getBytes(StandardCharsets.UTF_8))
            .toList();
    private final AtomicLong errors = new AtomicLong();

    private ServerLatency(URI route, String token) {
        this.route = route;
        this.token = token;
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path data = bench.folder.resolve("data");
        Path log = bench.folder.resolve("server.log");
        Process server = bench.proofload("serve", "--port", port, "--data", data)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            URI base = URI.create("http://127.0.0.1:" + port);
            for (int waited = 0; !ready(base); waited++) {
                if (!server.isAlive() || waited > MOST_SECONDS_TO_START) {
                    throw new IOException("the server did not start: " + Files.readString(log));
                }
                Thread.sleep(1000);
            }
            new ServerLatency(
                            base.resolve("/api/v1/checks"),
                            Files.readString(data.resolve("admin-token")).strip())
                    .load(bench, server);
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static boolean ready(URI base) {
        try {
            return ((HttpURLConnection) base.resolve("/q/health/ready").toURL().openConnection()).getResponseCode()
                    == HttpURLConnection.HTTP_OK;
        } catch (IOException notYet) {
            return false;
        }
    }

    private void load(Bench bench, Process server) throws IOException, InterruptedException {
        Bench.table("Minute", "Requests", "Errors", "Median, ms", "99th percentile, ms", "Live heap, MB", "Target");
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            for (int minute = 0; minute <= MINUTES; minute++) {
                List<CompletableFuture<double[]>> underway = IntStream.range(0, CLIENTS)
                        .mapToObj(client -> CompletableFuture.supplyAsync(() -> postForAMinute(client), clients))
                        .toList();
                double[] millis = underway.stream()
                        .flatMapToDouble(client -> DoubleStream.of(client.join()))
                        .sorted()
                        .toArray();
                double tail = millis[(int) (0.99 * millis.length)];
                long failed = errors.getAndSet(0);
                Bench.row(
                        "%s | %,d | %d | %.1f | %.1f | %.1f | %s",
                        minute == 0 ? "warming up" : minute,
                        millis.length,
                        failed,
                        millis[millis.length / 2],
                        tail,
                        liveMegabytes(bench, server),
                        minute == 0 ? "" : Bench.against(tail <= 20 && failed == 0, "20 ms"));
            }
        } finally {
            clients.shutdownNow();
        }
    }

    private double[] postForAMinute(int client) {
        DoubleStream.Builder millis = DoubleStream.builder();
        long start = System.nanoTime();
        for (int i = client; Bench.secondsSince(start) < 60; i += CLIENTS) {
            long sent = System.nanoTime();
            if (!post(designs.get(i % designs.size()))) {
                errors.incrementAndGet();
            }
            millis.add(1000 * Bench.secondsSince(sent));
        }
        return millis.build().toArray();
    }

    private boolean post(byte[] design) {
        try {
            var call = (HttpURLConnection) route.toURL().openConnection();
            call.setRequestProperty("Authorization", "Bearer " + token);
            call.setRequestProperty("Content-Type", "application/json");
            call.setRequestProperty("Accept", "application/json");
            call.setDoOutput(true);
            call.getOutputStream().write(design);
            try (InputStream answer = call.getInputStream()) {
                return call.getResponseCode() == HttpURLConnection.HTTP_OK
                        && new String(answer.readAllBytes(), StandardCharsets.ISO_8859_1).contains("\"elements\": 10,");
            }
        } catch (IOException e) {
            return false;
        }
    }

    /** After a full collection, between two minutes. */
    private static double liveMegabytes(Bench bench, Process server) throws IOException, InterruptedException {
        String jcmd = Path.of(Bench.JAVA).resolveSibling("jcmd").toString();
        bench.run(Bench.command(jcmd, server.pid(), "GC.run"));
        bench.run(Bench.command(jcmd, server.pid(), "GC.heap_info"));
        return USED.matcher(Files.readString(bench.output()))
                        .results()
                        .mapToLong(used -> Long.parseLong(used.group(1)))
                        .sum()
                / 1024.0;
    }
}
