package io.tightbound.bench.trial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The process of one trial, which gives each solver its own peak memory and lets none disturb the next. A short run is
 * repeated, and the median taken. Before that, Java code is warmed up on other instances, as a service's worker is.
 */
public final class TrialMain {
    private static final double SHORT_SECONDS = 3;
    private static final double WARM_UP_SECONDS = 3;
    private static final double REPEAT_SECONDS = 1;
    private static final int MOST_REPEATS = 9;

    private TrialMain() {}

    /** Takes the trial as JSON, the folder of the libraries, and the file to write the measurement to. */
    public static void main(String[] args) throws IOException {
        Trial trial = Json.read(args[0].getBytes(StandardCharsets.UTF_8), Trial.class);
        Files.write(Path.of(args[2]), Json.bytes(measure(trial, new Libraries(Path.of(args[1])))));
        // HiGHS may still be running past its limit, and its clean-up at exit would then crash.
        Runtime.getRuntime().halt(0);
    }

    private static Measurement measure(Trial trial, Libraries libraries) throws IOException {
        Runner runner = new Runner(trial, libraries);
        ObjectNode instance = runner.generate(trial.seed());
        double limit = trial.budget().timeLimit();
        Answer first = runner.run(instance, limit);
        Double peak = peakMegabytes();
        boolean java = trial.solver() == Solver.AUTO || trial.solver() == Solver.PAPER;
        if (first.ending() == Answer.Ending.LIMIT || first.seconds() > (java ? SHORT_SECONDS : REPEAT_SECONDS / 2)) {
            return new Measurement(first, first.seconds(), peak);
        }
        if (java) {
            warmUp(runner, trial.seed(), Math.min(limit, WARM_UP_SECONDS));
        }
        List<Answer> repeats = new ArrayList<>();
        long began = System.nanoTime();
        while (repeats.size() % 2 == 0 || (repeats.size() < MOST_REPEATS && since(began) < REPEAT_SECONDS)) {
            repeats.add(runner.run(instance, limit));
        }
        repeats.sort(Comparator.comparingDouble(Answer::seconds));
        return new Measurement(repeats.get(repeats.size() / 2), first.seconds(), peak);
    }

    private static void warmUp(Runner runner, long seed, double seconds) throws IOException {
        long began = System.nanoTime();
        for (long other = seed + 1; since(began) < seconds; other++) {
            runner.run(runner.generate(other), seconds / 4);
        }
    }

    private static double since(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static @Nullable Double peakMegabytes() throws IOException {
        Path status = Path.of("/proc/self/status");
        if (!Files.isReadable(status)) {
            return null;
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .map(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .findFirst()
                .orElse(null);
    }
}
