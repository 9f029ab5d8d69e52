package io.tightbound.cli;

import io.tightbound.core.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = {
            "Times auto beside the paper's best method, SCIP and CP-SAT, on generated instances.",
            "Run it on an idle machine. All families take about 30 minutes, or under 10 with --quick."
        },
        footer = {
            "%nExit status: 0 measured, 2 bad arguments, 1 auto failed or one of its bounds was false.",
            "%nExample: tightbound bench owa-tree --option nodes=30 --option p=4 --solver scip"
        })
final class BenchCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PROBLEM", arity = "0..1", description = "One family, such as lot-sizing [all].")
    private @Nullable String problem;

    @Option(names = "--quick", description = "Fewer classes or sizes, and a shorter time limit.")
    private boolean quick;

    @Option(
            names = "--scaling",
            description = "Time auto alone, at 1, 3 and 10 times the paper's largest size, on 1 and 2 threads.")
    private boolean scaling;

    @Option(
            names = "--option",
            paramLabel = "K=V",
            description = "A generator's option, to run one class of your own. May be repeated.")
    private List<String> options = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            split = ",",
            description = "Which to run beside auto: paper, scip, cp-sat, or auto for none [all].")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run [30; 10 with --quick].")
    private @Nullable Double timeLimit;

    @Option(names = "--gap", paramLabel = "GAP", description = "Relative gap that counts as a proof [1e-4].")
    private double gap = 1e-4;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for each solver [1], or the most for --scaling [2].")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "S", description = "Seed of the instances [11].")
    private long seed = 11;

    @Option(names = "--json", description = "Print one run a line, as JSON, in place of the tables.")
    private boolean json;

    @Override
    public Integer call() {
        if (!options.isEmpty() && problem == null) {
            throw new InvalidInputException("--option", "these belong to one family's generator; name the PROBLEM");
        }
        Benchmark.Request request = new Benchmark.Request(
                problem,
                quick,
                scaling,
                ReadOptions.pairs(options),
                solvers,
                Objects.requireNonNullElse(timeLimit, quick ? 10.0 : 30.0),
                gap,
                Objects.requireNonNullElse(threads, scaling ? 2 : 1),
                seed,
                json);
        return ServiceLoader.load(Benchmark.class)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "bench", "the benchmark's jars are missing; start it with the tightbound script"))
                .run(request, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
}
