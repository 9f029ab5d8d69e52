package io.tightbound.core;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Option;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** "Choose a number that is not negative", solved by whatever a test scripts. */
record ScriptedFamily(Sense sense, Set<Stage> stages, BiConsumer<Stage, Search<Double, Double>> script)
        implements Family<Double, Double> {

    @Override
    public String name() {
        return "scripted";
    }

    @Override
    public String summary() {
        return "a number";
    }

    @Override
    public Sense sense(Double instance) {
        return sense;
    }

    @Override
    public List<String> fields() {
        return List.of("fixedCost");
    }

    @Override
    public Double read(Field document) {
        return document.get("fixedCost").nonNegative(0);
    }

    @Override
    public Double readSolution(Double instance, Field solution) {
        return solution.number();
    }

    @Override
    public Evaluation evaluate(Double instance, Double solution) {
        return new Evaluation(instance + solution, null, null, solution < 0 ? List.of("it is negative") : List.of());
    }

    @Override
    public List<Table> describe(Double instance, Double solution) {
        return List.of();
    }

    @Override
    public List<Method<Double, Double>> methods() {
        return List.of(
                new Scripted("auto", List.of(), stages, script),
                new Scripted("deep", List.of(Option.integer("depth", "how deep", 1, 1, 9)), stages, script));
    }

    private record Scripted(
            String name, List<Option<?>> options, Set<Stage> stages, BiConsumer<Stage, Search<Double, Double>> script)
            implements Method<Double, Double> {
        @Override
        public String summary() {
            return name;
        }

        @Override
        public void run(Stage stage, Search<Double, Double> search) {
            script.accept(stage, search);
        }
    }
}
