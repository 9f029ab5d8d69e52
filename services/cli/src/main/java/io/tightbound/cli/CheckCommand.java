package io.tightbound.cli;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Figures;
import io.tightbound.core.Problem;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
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
            index = "1",
            paramLabel = "RESULT",
            description = "A result, or just its solution; - for standard input.")
    private Path plan = Path.of("");

    @Option(names = "--json", description = "Prints the verdict as JSON.")
    private boolean json;

    @Mixin
    private ReadOptions reading;

    @Override
    public Integer call() {
        Engine engine = Engine.load();
        Problem<?, ?> problem = engine.read(reading.readOne(engine, instance, Json.object()));
        JsonNode given = readPlan();
        Evaluation evaluation = problem.evaluate(given.has("solution") ? given.get("solution") : given);
        List<String> violations = new ArrayList<>(evaluation.violations());
        JsonNode stated = given.path("objective");
        double worth = evaluation.objective();
        if (stated.isNumber()
                && Math.abs(stated.doubleValue() - worth) > SAME_OBJECTIVE * Math.max(1, Math.abs(worth))) {
            violations.add("the result states an objective of " + Numbers.show(stated.doubleValue())
                    + ", but its solution is worth " + Numbers.show(worth));
        }
        print(new Verdict(
                evaluation.feasible(),
                Json.number(worth),
                Figures.of(evaluation.breakdown()),
                Figures.of(evaluation.measures()),
                violations));
        return evaluation.feasible() && violations.isEmpty() ? ExitStatus.ANSWERED : ExitStatus.FAILED;
    }

    private JsonNode readPlan() {
        try {
            return Json.parse(plan.toString().equals("-") ? System.in.readAllBytes() : Files.readAllBytes(plan));
        } catch (IOException e) {
            throw new InvalidInputException(plan.toString(), "this file cannot be read; check its name");
        }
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
