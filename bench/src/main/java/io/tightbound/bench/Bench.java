package io.tightbound.bench;

import io.tightbound.bench.trial.Laboratory;
import io.tightbound.bench.trial.Solver;
import io.tightbound.bench.trial.Trial;
import io.tightbound.cli.Benchmark;
import io.tightbound.cli.ExitStatus;
import io.tightbound.cli.TextTable;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** Runs the benchmark family by family, and prints each family's table as soon as it is complete. */
public final class Bench implements Benchmark {

    @Override
    public int run(Request request, PrintWriter out, PrintWriter err) {
        Schedule schedule = new Schedule(request);
        try (Laboratory laboratory = new Laboratory()) {
            Table summary = Report.emptySummary();
            boolean sound = true;
            for (Suite suite : schedule.suites()) {
                List<List<Score>> heats = new ArrayList<>();
                for (List<Trial> trials : schedule.heats(suite)) {
                    List<Score> heat = Judge.score(measure(trials, laboratory, err));
                    heats.add(heat);
                    sound &= heat.stream().noneMatch(Bench::isOurFault);
                    if (request.json()) {
                        heat.forEach(score -> out.println(Json.text(score)));
                    }
                }
                Report.summarise(summary, suite.problem(), heats);
                print(Report.runs(suite.problem(), heats, request.scaling()), request, out);
            }
            if (!request.scaling()) {
                print(summary, request, out);
            }
            if (!request.json()) {
                out.println(conditions(request));
            }
            return sound ? ExitStatus.ANSWERED : ExitStatus.FAILED;
        } catch (IOException e) {
            throw new UncheckedIOException("the benchmark cannot go on: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitStatus.INTERRUPTED;
        }
    }

    private static List<Judge.Run> measure(List<Trial> trials, Laboratory laboratory, PrintWriter err)
            throws IOException, InterruptedException {
        List<Judge.Run> runs = new ArrayList<>();
        for (Trial trial : trials) {
            err.println(trial.problem() + " " + Suite.label(trial.generator()) + ": "
                    + trial.solver().label());
            try {
                runs.add(new Judge.Run(trial, laboratory.measure(trial)));
            } catch (Laboratory.TrialException failure) {
                err.println("  failed; " + failure.getMessage());
                runs.add(new Judge.Run(trial, null));
            }
        }
        return runs;
    }

    private static boolean isOurFault(Score score) {
        return score.solver() == Solver.AUTO && (score.verdict() == Verdict.WRONG || score.verdict() == Verdict.FAILED);
    }

    private static void print(Table table, Request request, PrintWriter out) {
        if (!request.json()) {
            TextTable.print(table, Integer.MAX_VALUE, out);
            out.println();
        }
    }

    private static String conditions(Request request) {
        return "  Limit " + Numbers.show(request.timeLimit()) + " s, gap " + Numbers.exact(request.gap()) + ", seed "
                + request.seed() + (request.scaling() ? "" : ", threads " + request.threads()) + "; "
                + Runtime.getRuntime().availableProcessors() + " cores, " + System.getProperty("os.name") + " "
                + System.getProperty("os.arch") + ", Java " + Runtime.version().feature() + ".";
    }
}
