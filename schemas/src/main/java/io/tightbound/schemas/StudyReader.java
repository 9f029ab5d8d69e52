package io.tightbound.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.schemas.Study.InstanceClass;
import io.tightbound.schemas.Study.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Validates a request for a study and expands its grids, counting the runs before it builds any. */
final class StudyReader {

    private static final String LABEL = "label";
    private static final List<String> FIELDS =
            List.of("id", "name", "description", "problem", "parameters", "seeds", "methods", "options");

    private final int maxRuns;

    StudyReader(int maxRuns) {
        this.maxRuns = maxRuns;
    }

    Study read(JsonNode request) {
        ObjectNode root = object(request, "");
        root.fieldNames().forEachRemaining(field -> {
            if (!FIELDS.contains(field)) {
                throw new InvalidStudyException(field, "unknown field; use " + String.join(", ", FIELDS));
            }
        });
        String problem = text(root, "problem", "problem");
        if (problem == null) {
            throw new InvalidStudyException("problem", "is missing; name the problem to generate");
        }
        List<Variant> methods = methods(root);
        List<Long> seeds = seeds(root.path("seeds"), methods.size());
        List<InstanceClass> classes = classes(root.path("parameters"), (long) seeds.size() * methods.size());
        String content = Fingerprint.of(root.deepCopy().remove(List.of("id", "name", "description")));
        String id = text(root, "id", "id");
        if (id != null && !Ids.isValid(id)) {
            throw new InvalidStudyException("id", "is " + shown(root.get("id")) + "; " + Ids.RULE);
        }
        return new Study(
                id == null ? "study-" + content.substring(0, 12) : id,
                content,
                text(root, "name", "name"),
                text(root, "description", "description"),
                problem,
                classes,
                seeds,
                methods);
    }

    private List<Long> seeds(JsonNode given, int runsPerSeed) {
        if (given.isMissingNode()) {
            return List.of(1L);
        }
        if (given.isIntegralNumber() && given.asDouble() >= 1) {
            checkSize("seeds", given.asDouble() * runsPerSeed);
            return LongStream.rangeClosed(1, given.asLong()).boxed().toList();
        }
        if (!given.isArray() || given.isEmpty()) {
            throw new InvalidStudyException(
                    "seeds", "is " + shown(given) + "; give a count from 1, or a list of seeds");
        }
        checkSize("seeds", (double) given.size() * runsPerSeed);
        List<Long> seeds = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (JsonNode seed : given) {
            String path = "seeds[" + seeds.size() + "]";
            if (!seed.isIntegralNumber() || !seed.canConvertToLong()) {
                throw new InvalidStudyException(path, "is " + shown(seed) + "; give a whole number");
            }
            checkNew(seen, seed.asText(), path, "list each seed once");
            seeds.add(seed.asLong());
        }
        return List.copyOf(seeds);
    }

    private List<Variant> methods(ObjectNode root) {
        ObjectNode common = root.has("options") ? object(root.get("options"), "options") : root.objectNode();
        if (common.has("method")) {
            throw new InvalidStudyException("options.method", "is not for a study; list it under \"methods\"");
        }
        JsonNode given =
                root.has("methods") ? root.get("methods") : root.arrayNode().add("auto");
        if (!given.isArray() || given.isEmpty()) {
            throw new InvalidStudyException("methods", "is " + shown(given) + "; give a list such as [\"auto\"]");
        }
        checkSize("methods", given.size());
        List<Variant> methods = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (JsonNode entry : given) {
            String path = "methods[" + methods.size() + "]";
            ObjectNode own = entry.isTextual() ? root.objectNode().set("method", entry) : object(entry, path);
            Variant variant = variant(own, common, path);
            checkNew(seen, variant.label(), path, "list each method once, or give it a \"label\" of its own");
            methods.add(variant);
        }
        return List.copyOf(methods);
    }

    private static Variant variant(ObjectNode own, ObjectNode common, String path) {
        String method = text(own, "method", path + ".method");
        if (method == null) {
            throw new InvalidStudyException(path + ".method", "is missing; name a method, such as \"auto\"");
        }
        String label = text(own, LABEL, path + ".label");
        ObjectNode settings = own.deepCopy().remove(List.of("method", LABEL));
        ObjectNode options = own.objectNode().put("method", method);
        options.setAll(common);
        options.setAll(settings);
        return new Variant(label == null ? (method + " " + describe(settings)).strip() : label, method, options);
    }

    private List<InstanceClass> classes(JsonNode given, long runsPerClass) {
        if (given.isMissingNode()) {
            return List.of(new InstanceClass("default", JsonNodeFactory.instance.objectNode()));
        }
        if (given.isArray() && given.isEmpty()) {
            throw new InvalidStudyException("parameters", "is empty; give at least one set of generator options");
        }
        List<InstanceClass> classes = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < (given.isArray() ? given.size() : 1); i++) {
            String path = given.isArray() ? "parameters[" + i + "]" : "parameters";
            ObjectNode grid = object(given.isArray() ? given.get(i) : given, path);
            checkSize(path, (classes.size() + points(grid, path)) * runsPerClass);
            for (InstanceClass instanceClass : expand(grid, text(grid, LABEL, path + ".label"))) {
                checkNew(seen, instanceClass.label(), path, "list each class once, or give it a \"label\" of its own");
                classes.add(instanceClass);
            }
        }
        return List.copyOf(classes);
    }

    private static double points(ObjectNode grid, String path) {
        double points = 1;
        for (Map.Entry<String, JsonNode> axis : grid.properties()) {
            if (axis.getValue().isArray()) {
                if (axis.getValue().isEmpty()) {
                    throw new InvalidStudyException(path + "." + axis.getKey(), "is empty; give at least one value");
                }
                points *= axis.getValue().size();
            }
        }
        return points;
    }

    /** Every combination of the grid's lists, the last one varying fastest. */
    private static List<InstanceClass> expand(ObjectNode grid, @Nullable String label) {
        List<ObjectNode> points = List.of(grid.objectNode());
        List<String> varying = new ArrayList<>();
        for (Map.Entry<String, JsonNode> axis : grid.properties()) {
            if (axis.getKey().equals(LABEL)) {
                continue;
            }
            Iterable<JsonNode> values = axis.getValue().isArray() ? axis.getValue() : List.of(axis.getValue());
            List<ObjectNode> longer = new ArrayList<>();
            for (ObjectNode point : points) {
                values.forEach(value -> longer.add(point.deepCopy().set(axis.getKey(), value)));
            }
            if (longer.size() > points.size()) {
                varying.add(axis.getKey());
            }
            points = longer;
        }
        List<InstanceClass> classes = new ArrayList<>();
        for (ObjectNode point : points) {
            String full = label == null
                    ? describe(point)
                    : label + " " + describe(point.deepCopy().retain(varying));
            classes.add(new InstanceClass(full.isBlank() ? "default" : full.strip(), point));
        }
        return classes;
    }

    private static String describe(ObjectNode settings) {
        StringJoiner text = new StringJoiner(" ");
        for (Map.Entry<String, JsonNode> setting : settings.properties()) {
            JsonNode value = setting.getValue();
            text.add(setting.getKey() + "=" + (value.isTextual() ? value.asText() : value.toString()));
        }
        return text.toString();
    }

    private void checkSize(String path, double runs) {
        if (runs > maxRuns) {
            throw new InvalidStudyException(
                    path,
                    "makes at least " + (long) runs + " runs, and a study may have " + maxRuns
                            + "; split the study, or raise TIGHTBOUND_MAX_STUDY_RUNS");
        }
    }

    private static void checkNew(Set<String> seen, String label, String path, String fix) {
        if (!seen.add(label)) {
            throw new InvalidStudyException(path, "repeats \"" + label + "\"; " + fix);
        }
    }

    private static ObjectNode object(JsonNode value, String path) {
        if (value instanceof ObjectNode object) {
            return object;
        }
        throw new InvalidStudyException(path, "is " + shown(value) + "; give a JSON object");
    }

    private static @Nullable String text(ObjectNode parent, String field, String path) {
        JsonNode value = parent.get(field);
        if (value != null && !value.isTextual()) {
            throw new InvalidStudyException(path, "is " + shown(value) + "; give a string");
        }
        return value == null ? null : value.asText();
    }

    private static String shown(JsonNode value) {
        String text = value.isMissingNode() ? "empty" : value.toString();
        return text.length() > 60 ? text.substring(0, 60) + "..." : text;
    }
}
