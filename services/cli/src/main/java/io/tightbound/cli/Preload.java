package io.tightbound.cli;

import io.tightbound.core.Engine;
import io.tightbound.core.input.Json;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Loads the engine and the JSON writer on a second core while picocli reads the arguments; each takes a good part of a
 * short run. The command waits for it before touching either, so no two threads initialise the same classes.
 */
final class Preload {
    private static @Nullable CompletableFuture<Engine> loading;

    private Preload() {}

    static void begin() {
        loading = CompletableFuture.supplyAsync(Preload::load, work -> {
            Thread thread = new Thread(work, "tightbound-preload");
            thread.setDaemon(true);
            thread.start();
        });
    }

    static Engine engine() {
        return loading == null ? Engine.load() : loading.join();
    }

    /** An empty document goes through the parser, a run and the writer, and is refused at once. */
    private static Engine load() {
        Engine engine = Engine.load();
        Json.bytes(engine.solve("{}"));
        return engine;
    }
}
