package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/** The way into the mathematics, for the services, the command line and any Java program. Safe to share. */
public final class Engine {
    private final List<Family<?, ?>> families;

    public Engine(List<? extends Family<?, ?>> families) {
        this.families = List.copyOf(families);
    }

    /** An engine with every family on the classpath. */
    public static Engine load() {
        List<Family<?, ?>> found = new ArrayList<>();
        for (Family<?, ?> family : ServiceLoader.load(Family.class, Engine.class.getClassLoader())) {
            found.add(family);
        }
        found.sort(Comparator.comparing(Family::name));
        return new Engine(found);
    }

    /** A new id for a job that has none. */
    public static String newId() {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE)
                .toString();
    }

    public List<Family<?, ?>> families() {
        return families;
    }

    /** The family of this name. Throws {@link InvalidInputException} with the nearest name if there is none. */
    public Family<?, ?> family(String problem) {
        return family(Field.named("problem", TextNode.valueOf(problem)));
    }

    /** Validates a document. Throws {@link InvalidInputException} at its first fault. */
    public Problem<?, ?> read(JsonNode document) {
        Field root = Field.root(document);
        return Problem.read(family(root.get("problem")), root);
    }

    /** Solves an instance given as JSON text. Bad input gives a rejected result, never an exception. */
    public Result solve(String document) {
        try {
            return solve(Json.parse(document));
        } catch (InvalidInputException refusal) {
            return Result.rejected(newId(), null, refusal);
        }
    }

    /** Solves an instance through all its stages. Bad input gives a rejected result, never an exception. */
    public Result solve(JsonNode document) {
        return start(document, progress -> {}).solve();
    }

    /** Starts the clock on an instance, and returns the run that solves it. The listener is called by the run. */
    public Run start(JsonNode document, Consumer<Progress> listener) {
        String id = Objects.requireNonNullElseGet(Envelope.id(document), Engine::newId);
        return start(Job.of(id, document), listener);
    }

    /** Starts a job's clock, and returns the run that does its work. The listener is called on the running thread. */
    public Run start(Job job, Consumer<Progress> listener) {
        return new Run(this, job, listener);
    }

    /** An instance by a paper's scheme. Throws {@link InvalidInputException} if the options are bad. */
    public ObjectNode generate(String problem, JsonNode options, long seed) {
        Generator generator = generator(problem);
        ObjectNode fields =
                generator.generate(Options.read(Field.named("options", options), generator.options()), seed);
        ObjectNode document = Json.object().put("problem", problem).put("name", problem + "-" + seed);
        return document.setAll(fields);
    }

    /** A family's generator. Throws {@link InvalidInputException} if it has none. */
    public Generator generator(String problem) {
        return family(problem)
                .generator()
                .orElseThrow(() -> new InvalidInputException(
                        "problem", problem + " has no generator; choose another problem, or supply a file"));
    }

    private Family<?, ?> family(Field problem) {
        return problem.oneOf("problem", families, Family::name);
    }
}
