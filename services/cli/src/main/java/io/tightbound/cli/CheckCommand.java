package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Figures;
import io.tightbound.core.Problem;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import io.tightbound.files.PlanReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Prices anybody's plan, and lists each rule that it breaks.",
        footer = "%nExit status: 0 the plan is sound, 1 it breaks a rule or misstates its objective, 2 bad input.")
final class CheckCommand implements Callable<Integer> {
    private static final double SAME_OBJECTIVE = 1e-6;

    /** What {@code --json} prints. */
    record Verdict(
            boolean feasible, JsonNode objective, JsonNode breakdown, JsonNode measures, List<String> violations) {}

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "INSTANCE", description = "The instance, in any format.")
    private Path instance = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "RESULT",
            description =
                    "A result or just its solution, in JSON; or the tables that --output writes; - for standard input.")
    private List<Path> plan = new ArrayList<>();

    @Option(names = "--json", description = "Prints the verdict as JSON.")
    private boolean json;

    @Mixin
    private ReadOptions reading;

    @Override
    public Integer call() {
        Engine engine = Engine.load();
        Problem<?, ?> problem = engine.read(reading.readOne(engine, List.of(instance), Json.object()));
        PlanReader.Plan given = PlanReader.read(problem, plan, reading.settings(Json.object()));
        Evaluation evaluation = problem.evaluate(given.solution());
        List<String> violations = new ArrayList<>(evaluation.violations());
        Double stated = given.statedObjective();
        double worth = evaluation.objective();
        if (stated != null && Math.abs(stated - worth) > SAME_OBJECTIVE * Math.max(1, Math.abs(worth))) {
            violations.add("the result states an objective of " + Numbers.show(stated) + ", but its solution is worth "
                    + Numbers.show(worth));
        }
        print(new Verdict(
                evaluation.feasible(),
                Json.number(worth),
                Figures.of(evaluation.breakdown()),
                Figures.of(evaluation.measures()),
                violations));
        return evaluation.feasible() && violations.isEmpty() ? ExitStatus.ANSWERED : ExitStatus.FAILED;
    }

    private void print(Verdict verdict) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.text(verdict));
            return;
        }
        out.println((verdict.feasible() ? "feasible" : "infeasible")
                + (verdict.objective().isNumber()
                        ? ", objective " + Numbers.show(verdict.objective().doubleValue())
                        : ""));
        ResultText.figures(verdict.breakdown(), out);
        ResultText.figures(verdict.measures(), out);
        verdict.violations().forEach(violation -> out.println("  - " + Terminal.printable(violation)));
    }
}
