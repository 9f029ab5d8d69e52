package io.tightbound.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A request on {@link Topics#STUDIES}: solve an instance of every class and seed by every method.
 *
 * <p>Its {@link #runs() runs} and their ids follow from the request alone. Sending it again therefore resumes it, and
 * anyone who holds the request can group the results by class and method.
 *
 * @param id the request's own, else derived from its content
 * @param content a fingerprint of all but {@code id}, {@code name} and {@code description}
 */
public record Study(
        String id,
        String content,
        @Nullable String name,
        @Nullable String description,
        String problem,
        List<InstanceClass> classes,
        List<Long> seeds,
        List<Variant> methods) {

    /** One setting of the generator's options. Its label is unique in the study. */
    public record InstanceClass(String label, ObjectNode parameters) {}

    /** A method with all its options, the study's common ones included. Its label is unique in the study. */
    public record Variant(String label, String method, ObjectNode options) {}

    /** One job of a study. Runs of the same class and seed solve the same instance. */
    public record Run(String id, InstanceClass instanceClass, long seed, Variant variant) {

        /** The job's name, which is the same for every method. */
        public String name() {
            return Ids.withSuffix(instanceClass.label(), " seed " + seed);
        }
    }

    /**
     * Reads a request and checks its form and size. The generator checks parameters and options against the family.
     *
     * @throws InvalidInputException with the place, the value and the fix
     */
    public static Study read(JsonNode request) {
        return read(request, Limits.current().studySize());
    }

    /** The same, with a limit of the caller's on the number of runs. */
    public static Study read(JsonNode request, int maxRuns) {
        return new StudyReader(maxRuns).read(request);
    }

    public int size() {
        return classes.size() * seeds.size() * methods.size();
    }

    /** Every run, by class, then seed, then method. */
    public List<Run> runs() {
        List<Run> runs = new ArrayList<>(size());
        for (InstanceClass instanceClass : classes) {
            for (long seed : seeds) {
                runs.addAll(runs(instanceClass, seed));
            }
        }
        return runs;
    }

    /** The runs of one instance, a run for each method. */
    public List<Run> runs(InstanceClass instanceClass, long seed) {
        return methods.stream()
                .map(variant -> new Run(jobId(instanceClass, seed, variant), instanceClass, seed, variant))
                .toList();
    }

    /** The document to publish for a run: the generated instance inside the run's own envelope. */
    public ObjectNode instance(Run run, ObjectNode generated) {
        ObjectNode instance = Json.object();
        instance.put("id", run.id()).put("name", run.name()).put("study", id).put("problem", problem);
        instance.set("options", run.variant().options());
        generated.properties().forEach(field -> instance.putIfAbsent(field.getKey(), field.getValue()));
        return instance;
    }

    private String jobId(InstanceClass instanceClass, long seed, Variant variant) {
        ObjectNode run = Json.object();
        run.put("study", id).put("problem", problem).put("seed", seed);
        run.set("parameters", instanceClass.parameters());
        run.set("options", variant.options());
        return Ids.withSuffix(id, "." + Fingerprint.of(run).substring(0, 16));
    }
}
