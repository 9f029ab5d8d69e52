package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The entities of one kind, such as items, which tables refer to by name. */
public final class Entities {
    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    private final String kind;
    private final ArrayNode objects = Json.array();
    private final List<String> labels = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();
    private final Map<String, String> met = new HashMap<>();
    private int loosened;
    private boolean growing;

    private Entities(String kind, boolean growing) {
        this.kind = kind;
        this.growing = growing;
    }

    /** Entities that have no table of their own: each name that is met becomes one. */
    public static Entities asMet(String kind) {
        return new Entities(kind, true);
    }

    /** Entities whose names are already known. */
    public static Entities named(String kind, int count, IntFunction<String> nameOf) {
        Entities entities = new Entities(kind, false);
        for (int i = 0; i < count; i++) {
            entities.add(nameOf.apply(i).strip());
        }
        return entities;
    }

    /** From the form's table if the workbook has one, and otherwise as they are met. */
    public static Entities of(String kind, Workbook book, Form form) {
        return book.table(form).map(grid -> of(kind, grid)).orElseGet(() -> asMet(kind));
    }

    /** One for each row. Every column of the form but the name, and those left out, is a number of the same name. */
    public static Entities of(String kind, Grid grid, Column... leftOut) {
        Entities entities = new Entities(kind, false);
        int name = grid.position(grid.form().column("name"));
        List<Column> numbers = grid.form().columns().stream()
                .filter(column ->
                        !column.field().equals("name") && !List.of(leftOut).contains(column))
                .toList();
        for (int row = 0; row < grid.size(); row++) {
            ObjectNode entity = grid.from(row, -1, entities.add(grid.text(row, name)));
            for (Column column : numbers) {
                if (column.required() || !grid.blank(row, grid.position(column))) {
                    entity.set(column.field(), grid.number(row, grid.position(column)));
                }
            }
        }
        return entities;
    }

    private ObjectNode add(String label) {
        exact.merge(label, labels.size(), (first, second) -> SEVERAL);
        String name = Labels.name(label, kind, labels.size());
        labels.add(label);
        ObjectNode entity = objects.addObject();
        return name.isEmpty() ? entity : entity.put("name", name);
    }

    /** From now on an unknown name is a fault, not a new entity. */
    public void close() {
        growing = false;
    }

    /** Sets a field of each entity from a table that repeats it in every row that names the entity, if it has it. */
    public void gather(Grid grid, Column reference, Column value) {
        int column = grid.position(value);
        for (int row = 0; column >= 0 && row < grid.size(); row++) {
            if (!grid.blank(row, column)) {
                int index = at(grid, row, grid.position(reference));
                JsonNode number = grid.number(row, column);
                JsonNode earlier = object(index).putIfAbsent(value.field(), number);
                if (earlier != null && earlier.doubleValue() != number.doubleValue()) {
                    throw grid.fault(
                            row,
                            column,
                            kind + " " + Grid.quoted(label(index)) + " has " + value.field() + " " + number
                                    + " here and " + earlier + " before; make them agree, and check that "
                                    + Grid.quoted(grid.heading(grid.position(reference))) + " is the column of the "
                                    + kind);
                }
            }
        }
    }

    /** The index of the entity that each row names. */
    public ArrayNode listedIn(Grid grid, Column reference) {
        ArrayNode indices = Json.array();
        for (int row = 0; row < grid.size(); row++) {
            indices.add(at(grid, row, grid.position(reference)));
        }
        return indices;
    }

    /** Their names as a list, unless none has one. */
    public Optional<ArrayNode> names() {
        ArrayNode names = Json.array();
        objects.forEach(entity -> names.add(entity.path("name").asText("")));
        return objects.valueStream().anyMatch(entity -> entity.has("name")) ? Optional.of(names) : Optional.empty();
    }

    public int size() {
        return labels.size();
    }

    /** Their JSON objects. */
    public ArrayNode objects() {
        return objects;
    }

    public ObjectNode object(int index) {
        return (ObjectNode) objects.get(index);
    }

    public String label(int index) {
        return labels.get(index).isEmpty() ? kind + " " + index : labels.get(index);
    }

    /** The entity that a cell names; a negative row is the header. */
    public int at(Grid grid, int row, int column) {
        String label = row < 0 ? grid.heading(column) : grid.text(row, column);
        int index = find(label);
        if (label.isEmpty()) {
            throw grid.fault(row, column, "this is empty; give the name of a " + kind);
        }
        if (index == SEVERAL) {
            throw grid.fault(
                    row,
                    column,
                    "more than one " + kind + " is named " + Grid.quoted(label) + "; give each its own name");
        }
        if (index == NONE && !growing) {
            String fix = exact.keySet().stream().allMatch(String::isEmpty)
                    ? "give the " + kind + " table a column of names"
                    : "did you mean " + Grid.quoted(Spelling.nearest(label, labels)) + "?";
            throw grid.fault(row, column, "there is no " + kind + " " + Grid.quoted(label) + "; " + fix);
        }
        if (index == NONE) {
            grid.from(row, column, add(label));
            String alike = met.putIfAbsent(Words.bare(label), label);
            if (alike != null) {
                grid.note(kind + " " + Grid.quoted(label) + " was read as another one than " + Grid.quoted(alike)
                        + "; if they are the same, spell them alike");
            }
        }
        return index == NONE ? size() - 1 : index;
    }

    /** Whether an entity has this name, give or take its case and spacing. */
    public boolean knows(String label) {
        return !label.isEmpty() && find(label) != NONE;
    }

    /** The index of the one entity of this name, or a negative number. */
    public int find(String label) {
        Integer index = exact.get(label);
        if (index != null) {
            return index;
        }
        for (; loosened < labels.size(); loosened++) {
            loose.merge(Words.loose(labels.get(loosened)), loosened, (first, second) -> SEVERAL);
        }
        return loose.getOrDefault(Words.loose(label), NONE);
    }

    String kind() {
        return kind;
    }

    boolean growing() {
        return growing;
    }
}
