package io.tightbound.lotsizing;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Generator;
import io.tightbound.core.Importer;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.lotsizing.auto.Auto;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Plan;
import io.tightbound.lotsizing.thesis.KNearest;
import io.tightbound.lotsizing.thesis.Positions;
import io.tightbound.lotsizing.thesis.TwoStep;
import io.tightbound.lotsizing.walk.FixAndOptimize;
import java.util.List;
import java.util.Optional;

/**
 * The general lot sizing and scheduling problem with sequence-dependent changeovers, as stated by A. Koçlar (M.Sc.
 * thesis, Middle East Technical University, 2005).
 */
public final class LotSizing implements Family<Line, Plan> {

    @Override
    public String name() {
        return "lot-sizing";
    }

    @Override
    public String summary() {
        return "What to make on one line, how much, and in which order";
    }

    @Override
    public Sense sense(Line line) {
        return Sense.MINIMISE;
    }

    @Override
    public List<String> fields() {
        return LineReader.FIELDS;
    }

    @Override
    public Line read(Field document) {
        return LineReader.read(document);
    }

    @Override
    public Plan readSolution(Line line, Field solution) {
        return LineReader.readPlan(line, solution);
    }

    @Override
    public Evaluation evaluate(Line line, Plan plan) {
        return PlanEvaluator.evaluate(line, plan);
    }

    @Override
    public List<Table> describe(Line line, Plan plan) {
        return PlanTables.describe(line, plan);
    }

    @Override
    public Optional<TableLayout<Line>> tables() {
        return Optional.of(new LotSizingSheets());
    }

    @Override
    public List<Method<Line, Plan>> methods() {
        return List.of(new Auto(), new Positions(), new KNearest(), new TwoStep(), new FixAndOptimize());
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new HaaseKimmsGenerator());
    }

    @Override
    public List<Importer> importers() {
        return List.of(new PspImporter());
    }
}
