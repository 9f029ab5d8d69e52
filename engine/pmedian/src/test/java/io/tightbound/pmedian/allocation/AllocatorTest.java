package io.tightbound.pmedian.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.Evaluation;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution.Assignment;
import io.tightbound.pmedian.Seeds;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AllocatorTest {
    @Example
    void splitsAZoneWhereMarginalCostsMeet() {
        // 1 + 2 × 0.1 × z = 3 + 2 × 0.1 × (30 − z) at z = 20.
        Allocator allocator = new Allocator(
                new Network(
                        Cities.read(
                                Cities.json(
                                        "{'p':2,'zones':[{'demand':30}],'sites':[{'congestion':0.1},{'congestion':0.1}],'distance':[[1,3]]}"))));
        allocator.solve(new int[] {0, 1});
        assertThat(allocator.congestedLoads()).containsExactly(new double[] {20, 10}, within(1e-12));
        assertThat(allocator.cost()).isCloseTo(20 + 30 + 40 + 10, within(1e-12));
    }

    /** By convexity no plan saves more than moving everyone to the least marginal cost would at today's margins. */
    @Property(tries = 500, seed = "1")
    void noZoneHasALowerMarginalCostElsewhere(@ForAll(supplier = Seeds.class) long seed) {
        PMedianInstance instance = Cities.read(Cities.ordinary(seed, 60, 25));
        Allocator allocator = new Allocator(new Network(instance));
        allocator.solve(IntStream.range(0, instance.p()).toArray());
        double[] load = new double[instance.p()];
        for (Assignment part : allocator.solution().assignments()) {
            load[part.site()] +=
                    part.share() * instance.zones().get(part.zone()).demand();
        }
        double saving = 0;
        for (Assignment part : allocator.solution().assignments()) {
            double least = IntStream.range(0, load.length)
                    .mapToDouble(site -> marginal(instance, part.zone(), site, load))
                    .min()
                    .orElseThrow();
            saving += part.share()
                    * instance.zones().get(part.zone()).demand()
                    * (marginal(instance, part.zone(), part.site(), load) - least);
        }
        assertThat(saving).isLessThanOrEqualTo(1e-7 * allocator.cost());
    }

    @Property(tries = 3000, seed = "2")
    void boundMeetsTheEvaluatorsCostOnAwkwardDataFromAnyPrices(@ForAll(supplier = Seeds.class) long seed) {
        PMedianInstance instance = Cities.read(Cities.awkward(seed, 40, 20));
        Allocator allocator = new Allocator(new Network(instance));
        int[] open = IntStream.range(0, instance.p()).toArray();
        double[] guess = new SplittableRandom(seed).doubles(20, 0, 5).toArray();
        assertThat(allocator.solve(open, guess, Double.POSITIVE_INFINITY)).isTrue();
        Evaluation checked = Cities.FAMILY.evaluate(instance, allocator.solution());
        assertThat(checked.violations()).isEmpty();
        assertThat(allocator.cost()).isCloseTo(checked.objective(), within(1e-11 * checked.objective()));
        assertThat(allocator.bound())
                .isBetween(checked.objective() * (1 - 1e-8) - 1e-12, checked.objective() * (1 + 1e-11) + 1e-12);
    }

    @Example
    void givesUpOnceTheBoundReachesTheCutoff() {
        Allocator allocator = new Allocator(new Network(Cities.read(Cities.generated("{'class':3}", 1))));
        int[] open = IntStream.range(0, 16).toArray();
        allocator.solve(open);
        double cost = allocator.cost();
        assertThat(allocator.solve(open, new double[80], 0.99 * cost)).isFalse();
        assertThat(allocator.bound()).isBetween(0.99 * cost, cost * (1 + 1e-12));
    }

    @Example
    void aStoppedSolveIsFeasibleAndItsBoundTrue() {
        PMedianInstance instance = Cities.read(Cities.generated("{'class':3}", 1));
        int[] open = IntStream.range(0, 16).toArray();
        Allocator finished = new Allocator(new Network(instance));
        Allocator stopped = new Allocator(new Network(instance), () -> true);
        finished.solve(open);
        stopped.solve(open);
        assertThat(Cities.FAMILY.evaluate(instance, stopped.solution()).violations())
                .isEmpty();
        assertThat(finished.cost()).isStrictlyBetween(stopped.bound(), stopped.cost());
    }

    private static double marginal(PMedianInstance instance, int zone, int site, double[] load) {
        double exponent = instance.exponent();
        return instance.distances().between(zone, site)
                + instance.sites().get(site).congestion() * (exponent + 1) * Math.pow(load[site], exponent);
    }
}
