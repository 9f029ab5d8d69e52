package io.tightbound.knapsack;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Generator;
import io.tightbound.core.Importer;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.knapsack.auto.AutoMethod;
import io.tightbound.knapsack.paper.PaperMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The nonlinear 0-1 knapsack problem with capacity selection (working paper 2016-03-10): which customers to serve and
 * which capacity to buy, when an M/G/1 queue makes them wait.
 */
public final class CongestedKnapsack implements Family<KnapsackInstance, KnapsackSolution> {

    @Override
    public String name() {
        return "congested-knapsack";
    }

    @Override
    public String summary() {
        return "which customers to serve and which capacity to buy, when a queue makes them wait";
    }

    @Override
    public Sense sense(KnapsackInstance instance) {
        return Sense.MAXIMISE;
    }

    @Override
    public List<String> fields() {
        return KnapsackReader.FIELDS;
    }

    @Override
    public KnapsackInstance read(Field document) {
        return KnapsackReader.instance(document);
    }

    @Override
    public KnapsackSolution readSolution(KnapsackInstance instance, Field solution) {
        return KnapsackReader.solution(instance, solution);
    }

    @Override
    public Evaluation evaluate(KnapsackInstance instance, KnapsackSolution solution) {
        return KnapsackEvaluator.evaluate(instance, solution);
    }

    @Override
    public List<Table> describe(KnapsackInstance instance, KnapsackSolution solution) {
        return KnapsackTables.describe(instance, solution);
    }

    @Override
    public Optional<TableLayout<KnapsackInstance>> tables() {
        return Optional.of(new KnapsackSheets());
    }

    @Override
    public List<Method<KnapsackInstance, KnapsackSolution>> methods() {
        List<Method<KnapsackInstance, KnapsackSolution>> methods = new ArrayList<>();
        methods.add(new AutoMethod());
        methods.addAll(PaperMethod.all());
        return List.copyOf(methods);
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new KnapsackGenerator());
    }

    @Override
    public List<Importer> importers() {
        return List.of(new PisingerImporter());
    }
}
