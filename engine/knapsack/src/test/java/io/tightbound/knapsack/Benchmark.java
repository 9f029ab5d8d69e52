package io.tightbound.knapsack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** Times the paper's 64 classes in one warm process, for the figures in the manual. It is not a test. */
public final class Benchmark {
    private static final int SIZES = 10;

    private Benchmark() {}

    /** Takes {@code auto}, or the name of a method to compare with it and that method's time limit. */
    public static void main(String[] arguments) {
        List<String> classes = classes();
        for (int round = 1; round <= 2; round++) {
            for (String parameters : classes) {
                proofSeconds(Instances.generate(parameters + ", 'b': " + 5 * round, -round));
            }
        }
        if (arguments[0].equals("auto")) {
            timeAuto(classes);
        } else {
            compare(classes, arguments[0], Double.parseDouble(arguments[1]));
        }
    }

    private static List<String> classes() {
        List<String> classes = new ArrayList<>();
        for (String correlation : List.of("weak", "strong")) {
            for (int range : List.of(1000, 10_000)) {
                for (double a : List.of(0.1, 0.5, 1.0, 2.0)) {
                    for (double cv : List.of(0.0, 0.5, 1.0, 2.0)) {
                        classes.add("'customers': 10000, 'correlation': '" + correlation + "', 'range': " + range
                                + ", 'a': " + a + ", 'cv': " + cv);
                    }
                }
            }
        }
        return classes;
    }

    private static void timeAuto(List<String> classes) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        double slowestClass = 0;
        for (String parameters : classes) {
            DoubleSummaryStatistics times = new DoubleSummaryStatistics();
            for (int b = 1; b <= SIZES; b++) {
                times.accept(1000 * proofSeconds(Instances.generate(parameters + ", 'b': " + b, all.getCount() + b)));
            }
            all.combine(times);
            slowestClass = Math.max(slowestClass, times.getAverage());
        }
        System.out.printf(
                Locale.ROOT,
                "%d proved: mean %.1f ms, slowest class %.1f ms, slowest instance %.1f ms%n",
                all.getCount(),
                all.getAverage(),
                slowestClass,
                all.getMax());
    }

    private static void compare(List<String> classes, String method, double limit) {
        double logRatios = 0;
        int proved = 0;
        for (int i = 0; i < classes.size(); i++) {
            ObjectNode instance = Instances.generate(classes.get(i) + ", 'b': " + (1 + i % SIZES), i);
            double auto = proofSeconds(instance);
            Result other = Instances.solve(instance, "'method': '" + method + "', 'timeLimit': " + limit);
            proved += other.status() == Status.OPTIMAL ? 1 : 0;
            logRatios += Math.log(Math.min(other.seconds(), limit) / auto);
        }
        System.out.printf(
                Locale.ROOT,
                "%s proved %d of %d; auto is at least %.0f times faster in geometric mean%n",
                method,
                proved,
                classes.size(),
                Math.exp(logRatios / classes.size()));
    }

    /** The best of three runs, which leaves out pauses that other processes and the generator's garbage cause. */
    private static double proofSeconds(ObjectNode instance) {
        double seconds = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 3; run++) {
            Result result = Instances.ENGINE.solve(instance);
            if (result.status() != Status.OPTIMAL) {
                throw new IllegalStateException(result.name() + " ended " + result.status());
            }
            seconds = Math.min(seconds, result.seconds());
        }
        return seconds;
    }
}
