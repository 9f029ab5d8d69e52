package io.tightbound.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Envelope;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.schemas.Study.InstanceClass;
import io.tightbound.schemas.Study.Variant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.LongStream;

/** Validates a request for a study and expands its grids, counting the runs before it builds any. */
final class StudyReader {

    private static final String LABEL = "label";
    private static final String METHOD = "method";
    private static final List<String> LABELS = List.of("id", "name", "description", "$schema");
    private static final List<String> FIELDS =
            List.of("id", "name", "description", "problem", "parameters", "seeds", "methods", "options", "$schema");

    private final int maxRuns;

    StudyReader(int maxRuns) {
        this.maxRuns = maxRuns;
    }

    Study read(JsonNode request) {
        Field root = Field.root(request).only(FIELDS);
        String problem = root.get("problem").text();
        List<Variant> methods = methods(root.get("methods"), root.get("options"));
        List<Long> seeds = seeds(root.get("seeds"), methods.size());
        List<InstanceClass> classes = classes(root.get("parameters"), (double) seeds.size() * methods.size());
        String content = Fingerprint.of(object(root).remove(LABELS));
        String id = Objects.requireNonNullElse(Envelope.id(request), "study-" + content.substring(0, 12));
        String name = Envelope.name(request);
        requireSame(root.get("id"), id);
        requireSame(root.get("name"), String.valueOf(name));
        String description = root.get("description").text("");
        return new Study(
                id, content, name, description.isEmpty() ? null : description, problem, classes, seeds, methods);
    }

    /** Refuses a label that was given and could not be used. */
    private static void requireSame(Field given, String used) {
        if (!given.text(used).equals(used)) {
            throw given.expected("text of 1 to " + Envelope.LONGEST_LABEL + " characters on one line");
        }
    }

    private List<Long> seeds(Field given, int runsPerSeed) {
        if (!given.node().isArray()) {
            long count = given.present() ? given.wholeNumber(1, Long.MAX_VALUE) : 1;
            requireSize(given, (double) count * runsPerSeed);
            return LongStream.rangeClosed(1, count).boxed().toList();
        }
        requireSize(given, (double) given.size() * runsPerSeed);
        List<Long> seeds = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (Field entry : given.nonEmptyList("seed")) {
            long seed = entry.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE);
            if (!seen.add(seed)) {
                throw entry.invalid("seed " + seed + " is listed twice; list it once");
            }
            seeds.add(seed);
        }
        return List.copyOf(seeds);
    }

    private List<Variant> methods(Field given, Field options) {
        ObjectNode common = object(options);
        if (common.has(METHOD)) {
            throw options.get(METHOD).invalid("a study has no single method; list it under \"methods\"");
        }
        Field list =
                given.present() ? given : Field.named("methods", Json.array().add("auto"));
        requireSize(list, list.size());
        List<Variant> methods = new ArrayList<>();
        Repeats repeats = new Repeats();
        for (Field entry : list.nonEmptyList(METHOD)) {
            Variant variant = variant(entry, common);
            repeats.refuse(entry, variant.label(), variant.options());
            methods.add(variant);
        }
        return List.copyOf(methods);
    }

    private static Variant variant(Field entry, ObjectNode common) {
        boolean bare = entry.node().isTextual();
        String method = bare ? entry.text() : entry.get(METHOD).text();
        ObjectNode own = bare ? Json.object() : object(entry).remove(List.of(METHOD, LABEL));
        String label = (method + " " + describe(own)).strip();
        ObjectNode options = Json.object().put(METHOD, method);
        options.setAll(common);
        options.setAll(own);
        return new Variant(bare ? label : entry.get(LABEL).text(label), method, options);
    }

    private List<InstanceClass> classes(Field given, double runsPerClass) {
        List<Field> grids = given.node().isArray() ? given.nonEmptyList("set of generator options") : List.of(given);
        List<InstanceClass> classes = new ArrayList<>();
        Repeats repeats = new Repeats();
        for (Field grid : grids) {
            requireSize(grid, (classes.size() + points(grid)) * runsPerClass);
            for (InstanceClass instanceClass : expand(grid)) {
                repeats.refuse(grid, instanceClass.label(), instanceClass.parameters());
                classes.add(instanceClass);
            }
        }
        return List.copyOf(classes);
    }

    private static double points(Field grid) {
        double points = 1;
        for (Map.Entry<String, JsonNode> axis : object(grid).properties()) {
            if (axis.getValue().isArray()) {
                points *= grid.get(axis.getKey()).nonEmptyList("value").size();
            }
        }
        return points;
    }

    /** Every combination of the grid's lists, the last one varying fastest. */
    private static List<InstanceClass> expand(Field grid) {
        String label = grid.get(LABEL).text("");
        List<ObjectNode> points = List.of(Json.object());
        List<String> varying = new ArrayList<>();
        for (Map.Entry<String, JsonNode> axis :
                object(grid).remove(List.of(LABEL)).properties()) {
            Iterable<JsonNode> values = axis.getValue().isArray() ? axis.getValue() : List.of(axis.getValue());
            List<ObjectNode> longer = new ArrayList<>();
            for (ObjectNode point : points) {
                values.forEach(value -> longer.add(copy(point).set(axis.getKey(), value)));
            }
            if (longer.size() > points.size()) {
                varying.add(axis.getKey());
            }
            points = longer;
        }
        List<InstanceClass> classes = new ArrayList<>();
        for (ObjectNode point : points) {
            String full =
                    label + " " + describe(label.isEmpty() ? point : copy(point).retain(varying));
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

    private void requireSize(Field place, double runs) {
        if (runs > maxRuns) {
            throw place.invalid(String.format(
                    Locale.ROOT,
                    "this makes at least %,.0f jobs, and the limit is %,d; split the study, or raise"
                            + " TIGHTBOUND_MAX_STUDY_SIZE",
                    runs,
                    maxRuns));
        }
    }

    /** A copy of the object, which may be absent, that the caller may add to and remove from. */
    private static ObjectNode object(Field given) {
        if (given.node() instanceof ObjectNode object) {
            return copy(object);
        }
        if (given.present()) {
            throw given.expected("an object");
        }
        return Json.object();
    }

    private static ObjectNode copy(ObjectNode object) {
        return Json.object().setAll(object);
    }

    /** Settings name a run's job and labels name its row of a table, so neither may occur twice. */
    private static final class Repeats {
        private final Set<String> labels = new HashSet<>();
        private final Set<String> contents = new HashSet<>();

        void refuse(Field place, String label, ObjectNode settings) {
            if (!contents.add(Fingerprint.of(settings))) {
                throw place.invalid("\"" + label + "\" repeats earlier settings; list them once");
            }
            if (!labels.add(label)) {
                throw place.invalid("the label \"" + label + "\" is used twice; give each a label of its own");
            }
        }
    }
}
