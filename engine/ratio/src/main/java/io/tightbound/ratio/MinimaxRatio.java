package io.tightbound.ratio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Generator;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.ratio.model.Fraction;
import io.tightbound.ratio.model.RatioInstance;
import io.tightbound.ratio.model.RatioSolution;
import io.tightbound.ratio.search.AutoMethod;
import io.tightbound.ratio.thesis.ThesisMethods;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Selects binary variables so that the largest of several linear ratios is least (Li 2020). */
public final class MinimaxRatio implements Family<RatioInstance, RatioSolution> {
    @Override
    public String name() {
        return "minimax-ratio";
    }

    @Override
    public String summary() {
        return "a selection whose worst ratio, such as cost per revenue over scenarios, is least";
    }

    @Override
    public Sense sense(RatioInstance instance) {
        return Sense.MINIMISE;
    }

    @Override
    public List<String> fields() {
        return RatioReader.FIELDS;
    }

    @Override
    public RatioInstance read(Field document) {
        return RatioReader.read(document);
    }

    @Override
    public RatioSolution readSolution(RatioInstance instance, Field solution) {
        return RatioReader.readSolution(instance, solution);
    }

    @Override
    public JsonNode writeSolution(RatioInstance instance, RatioSolution solution) {
        ObjectNode written = Json.object();
        ArrayNode selected = written.putArray("selected");
        Arrays.stream(solution.selected()).sorted().forEach(selected::add);
        exact(instance, solution).ifPresent(value -> written.put("exact", value.toString()));
        return written;
    }

    @Override
    public Evaluation evaluate(RatioInstance instance, RatioSolution solution) {
        return new RatioEvaluator(instance, solution).evaluate();
    }

    @Override
    public boolean winsTie(RatioInstance instance, RatioSolution candidate, RatioSolution incumbent) {
        return exact(instance, candidate)
                        .orElseThrow()
                        .compareTo(exact(instance, incumbent).orElseThrow())
                < 0;
    }

    private static Optional<Fraction> exact(RatioInstance instance, RatioSolution solution) {
        return new RatioEvaluator(instance, solution).objective();
    }

    @Override
    public List<Table> describe(RatioInstance instance, RatioSolution solution) {
        return RatioTables.of(instance, solution);
    }

    @Override
    public Optional<TableLayout<RatioInstance>> tables() {
        return Optional.of(new RatioSheets());
    }

    @Override
    public List<Method<RatioInstance, RatioSolution>> methods() {
        return Stream.concat(Stream.of(new AutoMethod()), ThesisMethods.all().stream())
                .toList();
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new RatioGenerator());
    }
}
