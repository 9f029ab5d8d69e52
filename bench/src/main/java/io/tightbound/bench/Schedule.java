package io.tightbound.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tightbound.bench.models.PeerModel;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.trial.Solver;
import io.tightbound.bench.trial.Trial;
import io.tightbound.cli.Benchmark.Request;
import io.tightbound.core.Engine;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a request into trials, and refuses a bad one before any is run. */
final class Schedule {
    private final Engine engine = Engine.load();
    private final Request request;
    private final Set<Solver> solvers = EnumSet.of(Solver.AUTO);

    Schedule(Request request) {
        this.request = request;
        ObjectNode common = Json.object()
                .put("timeLimit", request.timeLimit())
                .put("gap", request.gap())
                .put("threads", request.threads());
        Options.read(Field.named("options", common), Options.COMMON);
        List<Solver> all = List.of(Solver.values());
        for (String name : request.solvers()) {
            solvers.add(Field.named("--solver", TextNode.valueOf(name)).oneOf("solver", all, Solver::label));
        }
        if (request.solvers().isEmpty()) {
            solvers.addAll(all);
        }
    }

    List<Suite> suites() throws IOException {
        String problem = request.problem();
        return problem == null
                ? Suite.all()
                : List.of(Field.named("PROBLEM", TextNode.valueOf(problem))
                        .oneOf("problem", Suite.all(), Suite::problem));
    }

    /** For each instance, the trials to compare. The first is {@code auto}, and the others are measured against it. */
    List<List<Trial>> heats(Suite suite) {
        return generators(suite).stream()
                .map(generator -> request.scaling() ? byThreads(suite, generator) : bySolver(suite, generator))
                .toList();
    }

    private List<JsonNode> generators(Suite suite) {
        if (!request.generator().isEmpty()) {
            engine.generate(suite.problem(), request.generator(), request.seed());
            return List.of(request.generator());
        }
        return (request.scaling() ? suite.sizes() : suite.classes())
                .stream()
                        .filter(kind -> kind.quick() || !request.quick())
                        .map(Suite.Kind::generator)
                        .toList();
    }

    private List<Trial> byThreads(Suite suite, JsonNode generator) {
        return IntStream.of(1, request.threads())
                .distinct()
                .mapToObj(threads -> trial(suite, generator, Solver.AUTO, Json.object(), threads))
                .toList();
    }

    private List<Trial> bySolver(Suite suite, JsonNode generator) {
        ObjectNode instance = engine.generate(suite.problem(), generator, request.seed());
        List<Trial> trials = new ArrayList<>();
        for (Solver solver : solvers) {
            if (solver != Solver.CP_SAT || PeerModel.of(instance).wholeNumbered()) {
                JsonNode method = solver == Solver.PAPER ? suite.paperMethod(generator) : Json.object();
                trials.add(trial(suite, generator, solver, method, request.threads()));
            }
        }
        return trials;
    }

    private Trial trial(Suite suite, JsonNode generator, Solver solver, JsonNode method, int threads) {
        Budget budget = new Budget(request.timeLimit(), request.gap(), threads);
        return new Trial(suite.problem(), generator, request.seed(), solver, method, budget);
    }
}
