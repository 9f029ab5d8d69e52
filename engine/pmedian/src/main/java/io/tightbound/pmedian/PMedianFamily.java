package io.tightbound.pmedian;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Generator;
import io.tightbound.core.Importer;
import io.tightbound.core.Method;
import io.tightbound.core.Sense;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import io.tightbound.core.tables.TableLayout;
import io.tightbound.pmedian.formats.OrLibraryImporter;
import io.tightbound.pmedian.formats.TsplibImporter;
import io.tightbound.pmedian.lagrange.AutoMethod;
import io.tightbound.pmedian.outer.OuterApproximation;
import io.tightbound.pmedian.outer.PerspectiveMethod;
import java.util.List;
import java.util.Optional;

/** The congested p-median problem of Şelfun (2011), which without congestion is the plain p-median problem. */
public final class PMedianFamily implements Family<PMedianInstance, PMedianSolution> {
    @Override
    public String name() {
        return "congested-p-median";
    }

    @Override
    public String summary() {
        return "Which p sites to open, and who goes where, when crowded sites cost more";
    }

    @Override
    public Sense sense(PMedianInstance instance) {
        return Sense.MINIMISE;
    }

    @Override
    public List<String> fields() {
        return InstanceReader.FIELDS;
    }

    @Override
    public PMedianInstance read(Field document) {
        return InstanceReader.read(document);
    }

    @Override
    public PMedianSolution readSolution(PMedianInstance instance, Field solution) {
        return SolutionReader.read(instance, solution);
    }

    @Override
    public Evaluation evaluate(PMedianInstance instance, PMedianSolution solution) {
        return new PMedianEvaluator(instance, solution).evaluation();
    }

    @Override
    public List<Table> describe(PMedianInstance instance, PMedianSolution solution) {
        return PlanTables.of(instance, solution);
    }

    @Override
    public Optional<TableLayout<PMedianInstance>> tables() {
        return Optional.of(new PMedianSheets());
    }

    @Override
    public List<Method<PMedianInstance, PMedianSolution>> methods() {
        return List.of(
                new AutoMethod(),
                OuterApproximation.OA1,
                OuterApproximation.OA2,
                OuterApproximation.OA3,
                new PerspectiveMethod());
    }

    @Override
    public Optional<Generator> generator() {
        return Optional.of(new ThesisGenerator());
    }

    @Override
    public List<Importer> importers() {
        return List.of(new OrLibraryImporter(), new TsplibImporter());
    }
}
