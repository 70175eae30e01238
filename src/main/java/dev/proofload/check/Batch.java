package dev.proofload.check;

import dev.proofload.text.Document;
import dev.proofload.text.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks a stream of documents on all cores. Results leave in input order, and only a few are held at a time. */
public final class Batch<T> implements Consumer<Document>, AutoCloseable {
    /** Enough elements to share the cost of a Drools session, and few enough to stay in a core's cache. */
    private static final int CHUNK_ELEMENTS = 20;

    private final Function<List<Document>, List<T>> check;
    private final Consumer<T> sink;
    private final int threads;
    private final ExecutorService workers;
    private final Deque<CompletableFuture<List<T>>> underway = new ArrayDeque<>();
    private List<Document> waiting = new ArrayList<>();
    private int waitingElements;

    /** The sink is called on the thread that hands in the documents. */
    public Batch(Function<List<Document>, List<T>> check, int threads, Consumer<T> sink) {
        this.check = check;
        this.sink = sink;
        this.threads = threads;
        this.workers = Executors.newFixedThreadPool(threads);
    }

    @Override
    public void accept(Document document) {
        waiting.add(document);
        waitingElements +=
                document.root() instanceof Node.Mapping root && root.get("elements") instanceof Node.Sequence elements
                        ? Math.max(1, elements.items().size())
                        : 1;
        if (waitingElements >= CHUNK_ELEMENTS) {
            start();
            drain(2 * threads);
        }
    }

    /** Delivers every outstanding result. */
    public void finish() {
        start();
        drain(0);
    }

    private void start() {
        List<Document> chunk = waiting;
        waiting = new ArrayList<>();
        waitingElements = 0;
        underway.add(CompletableFuture.supplyAsync(() -> check.apply(chunk), workers));
    }

    private void drain(int keep) {
        while (underway.size() > keep) {
            underway.remove().join().forEach(sink);
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
