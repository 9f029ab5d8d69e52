package io.tightbound.owatree.milp;

import io.tightbound.core.input.Field;
import io.tightbound.highs.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A choice among the valid inequalities of the slides, by their numbers there. */
record Inequalities(Set<String> numbers) {
    static final Inequalities NONE = new Inequalities(Set.of());

    private static final List<String> KNOWN = List.of("14", "15", "16");

    /** Reads {@code 15}, {@code "14,16"}, {@code [14, 16]} or {@code "none"}. */
    static Inequalities read(Field field) {
        List<Field> entries = field.node().isArray() ? field.list() : List.of(field);
        List<String> words = new ArrayList<>();
        for (Field entry : entries) {
            for (String word : entry.text().split("[,\\s]+", -1)) {
                if (KNOWN.contains(word)) {
                    words.add(word);
                } else if (!word.isEmpty() && !word.equals("none")) {
                    throw entry.expected("any of 14, 15 and 16, such as \"14,16\", or \"none\"");
                }
            }
        }
        return new Inequalities(new TreeSet<>(words));
    }

    void addTo(Ordering ordering, TotalBounds bounds) {
        if (numbers.contains("14")) {
            boundTotals(ordering, bounds);
        }
        if (numbers.contains("15")) {
            boundPositions(ordering, bounds.byPosition());
        }
        if (numbers.contains("16")) {
            boundTotalsByPosition(ordering, bounds, bounds.byPosition());
        }
    }

    /** (14) */
    private static void boundTotals(Ordering ordering, TotalBounds bounds) {
        for (int i = 0; i < ordering.size(); i++) {
            ordering.addTotal(ordering.row("totalRange", i), i).between(bounds.lower()[i], bounds.upper()[i]);
        }
    }

    /** (15). The slides sort the lower bounds upwards, which is not valid: both sides need the j-th largest. */
    private static void boundPositions(Ordering ordering, TotalBounds sorted) {
        for (int j = 0; j < ordering.size(); j++) {
            ordering.addSorted(ordering.row("positionRange", j), j, 1).between(sorted.lower()[j], sorted.upper()[j]);
        }
    }

    /** (16) */
    private static void boundTotalsByPosition(Ordering ordering, TotalBounds bounds, TotalBounds sorted) {
        for (int i = 0; i < ordering.size(); i++) {
            Model.Row floor = ordering.addTotal(ordering.row("floorByPosition", i), i);
            Model.Row ceiling = ordering.addTotal(ordering.row("ceilingByPosition", i), i);
            double least = 0;
            double most = 0;
            for (int j = 0; j < ordering.size(); j++) {
                least -= ordering.addPlaced(floor, i, j, -Math.max(bounds.lower()[i], sorted.lower()[j]));
                most -= ordering.addPlaced(ceiling, i, j, -Math.min(bounds.upper()[i], sorted.upper()[j]));
            }
            floor.atLeast(least);
            ceiling.atMost(most);
        }
    }

    @Override
    public String toString() {
        return numbers.isEmpty() ? "none" : String.join(",", numbers);
    }
}
