package io.tightbound.reporter.study;

import io.tightbound.reporter.store.StudyStore.Run;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * For each method, the share of instances that it proved within a factor of the fastest proof (Dolan and Moré, 2002).
 * An instance counts once every method has finished it, so that a study in progress favours none. A proof that another
 * method contradicts is no proof. Takes O(n log n) time for n runs.
 *
 * @param instances how many instances count
 */
public record PerformanceProfile(int instances, List<Curve> curves) {

    /** Times below this are noise, and count as this. */
    private static final double SHORTEST_SECONDS = 0.001;

    private static final Set<String> PROOFS = Set.of("optimal", "infeasible", "unbounded");

    /** From this factor on, this share of the instances is proved. */
    public record Step(double factor, double share) {}

    public record Curve(String method, List<Step> steps) {

        public double shareWithin(double factor) {
            return steps.stream()
                    .filter(step -> step.factor() <= factor)
                    .mapToDouble(Step::share)
                    .max()
                    .orElse(0);
        }
    }

    /** @param instances the runs of each instance, one for each method */
    static PerformanceProfile of(List<List<Run>> instances) {
        Map<String, List<Double>> factors = new LinkedHashMap<>();
        int counted = 0;
        for (List<Run> runs : instances) {
            runs.forEach(run -> factors.putIfAbsent(run.method(), new ArrayList<>()));
            if (runs.stream().allMatch(Run::finished)) {
                counted++;
                List<Run> proofs = runs.stream()
                        .filter(run -> PROOFS.contains(run.status()) && !run.contradicts())
                        .toList();
                double fastest = proofs.stream()
                        .mapToDouble(PerformanceProfile::seconds)
                        .min()
                        .orElse(SHORTEST_SECONDS);
                for (Run proof : proofs) {
                    factors.computeIfAbsent(proof.method(), method -> new ArrayList<>())
                            .add(seconds(proof) / fastest);
                }
            }
        }
        List<Curve> curves = new ArrayList<>();
        for (Map.Entry<String, List<Double>> method : factors.entrySet()) {
            curves.add(new Curve(method.getKey(), steps(method.getValue(), counted)));
        }
        return new PerformanceProfile(counted, curves);
    }

    private static double seconds(Run run) {
        return Math.max(run.seconds(), SHORTEST_SECONDS);
    }

    private static List<Step> steps(List<Double> factors, int instances) {
        double[] sorted =
                factors.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < sorted.length; i++) {
            if (i + 1 == sorted.length || sorted[i + 1] > sorted[i]) {
                steps.add(new Step(sorted[i], (i + 1.0) / instances));
            }
        }
        return steps;
    }
}
