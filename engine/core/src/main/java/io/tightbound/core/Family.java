package io.tightbound.core;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.TableLayout;
import java.util.List;
import java.util.Optional;

/**
 * One kind of problem, with all that belongs to it. Families are found by {@link java.util.ServiceLoader}, so adding
 * one touches no service. An implementation has no state, and its constructor does no work.
 *
 * @param <I> a validated instance, never changed once read
 * @param <S> a solution, never changed once offered
 */
public interface Family<I, S> {

    /** The value of {@code problem} in an instance. */
    String name();

    /** One line on what the family decides. */
    String summary();

    Sense sense(I instance);

    /** The family's own top-level fields. The engine refuses any other. */
    List<String> fields();

    /** Validates a document, throwing {@link io.tightbound.core.input.InvalidInputException} at its first fault. */
    I read(Field document);

    /** Reads anybody's solution. It refuses only what is malformed; broken rules are for {@link #evaluate}. */
    S readSolution(I instance, Field solution);

    /** The {@code solution} of a result. {@link #readSolution} must give the same solution back from it. */
    default JsonNode writeSolution(I instance, S solution) {
        return Json.tree(solution);
    }

    /** Checks and prices a solution from the instance alone, sharing no code with any model. */
    Evaluation evaluate(I instance, S solution);

    /** Whether a candidate beats the incumbent although their objectives round to the same double. */
    default boolean winsTie(I instance, S candidate, S incumbent) {
        return false;
    }

    /** The plan for people, with their names; the main table comes first. The solution may break rules. */
    List<Table> describe(I instance, S solution);

    /** Every method; one is named {@code auto}. */
    List<Method<I, S>> methods();

    default Optional<Generator> generator() {
        return Optional.empty();
    }

    /** How its instances and plans are laid out in spreadsheets. */
    default Optional<TableLayout<I>> tables() {
        return Optional.empty();
    }

    default List<Importer> importers() {
        return List.of();
    }
}
