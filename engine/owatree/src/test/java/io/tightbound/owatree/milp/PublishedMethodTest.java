package io.tightbound.owatree.milp;

import static io.tightbound.owatree.Fixtures.ENGINE;
import static io.tightbound.owatree.Fixtures.TRIANGLE;
import static io.tightbound.owatree.Fixtures.json;
import static io.tightbound.owatree.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Solve;
import io.tightbound.owatree.Fixtures;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PublishedMethodTest {

    @Property
    void everyCombinationAgreesWithEnumeration(
            @ForAll Ordering.Kind ordering, @ForAll TreeModel.Kind tree, @ForAll boolean reinforced) {
        SplittableRandom random = new SplittableRandom(
                10L * ordering.name().hashCode() + tree.name().hashCode());
        for (Fixtures.Costs costs : List.of(
                Fixtures.Costs.TIED,
                Fixtures.Costs.NEGATIVE,
                Fixtures.Costs.TINY,
                Fixtures.Costs.HUGE,
                Fixtures.Costs.FAR_FROM_ZERO)) {
            ObjectNode document = Fixtures.random(
                    random, random.nextInt(3, 7), 5, Fixtures.weights(random, random.nextInt(1, 5)), costs);
            double optimum = Fixtures.optimum(Fixtures.network(document));
            Result result = solve(document, options(ordering, tree, reinforced ? "14,15,16" : "none"));
            assertThat(result.warnings()).isEmpty();
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).isCloseTo(optimum, within(1e-9 + 1e-6 * Math.abs(optimum)));
        }
    }

    /** The corollary in the slides: three tree models are the tree polytope itself, and the other two are weaker. */
    @Example
    void rootBoundsAreOrderedAsPublished() {
        ObjectNode document = ENGINE.generate("owa-tree", json("{'nodes': 9, 'p': 2, 'weights': 'min-max'}"), 2);
        double exact = rootBound(document, TreeModel.Kind.MARTIN, "none");
        assertThat(rootBound(document, TreeModel.Kind.SUBTOUR, "none")).isCloseTo(exact, within(1e-6));
        assertThat(rootBound(document, TreeModel.Kind.KM2, "none")).isCloseTo(exact, within(1e-6));
        assertThat(rootBound(document, TreeModel.Kind.MTZ, "none")).isLessThanOrEqualTo(exact + 1e-6);
        assertThat(rootBound(document, TreeModel.Kind.FLOW, "none")).isLessThan(exact - 1e-3);
    }

    @Example
    void boundsOnPositionsRaiseTheRootBound() {
        ObjectNode document = ENGINE.generate("owa-tree", json("{'nodes': 6, 'p': 3}"), 1);
        assertThat(rootBound(document, TreeModel.Kind.MTZ, "15"))
                .isGreaterThan(rootBound(document, TreeModel.Kind.MTZ, "none") + 1);
    }

    @Example
    void theExportedModelHasTheInstancesOptimum() {
        ObjectNode document = json(TRIANGLE.replace("[4, 1, 1]", "[4, -1, 1]"));
        assertThat(Highs.solve(formulate(document, "flow"), Solve.unlimited()).objective())
                .isCloseTo(Fixtures.optimum(Fixtures.network(document)), within(1e-6));
        assertThatThrownBy(() -> formulate(document, "km2"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("martin, mtz or flow");
    }

    @Example
    void refusesCostsThatItsBigMWouldDrown() {
        assertThat(solve(json(TRIANGLE.replace("[4, 1, 1]", "[4, 1e9, 1]")), "{'method': 'theta'}")
                        .error())
                .asString()
                .contains("use the method auto");
    }

    @Example
    void readsInequalitiesInAnyForm() {
        for (String given : List.of("15", "[14, 16]", "'14, 15'", "[]")) {
            assertThat(solve(json(TRIANGLE), "{'method': 'gs', 'inequalities': " + given + "}")
                            .objective())
                    .isEqualTo(23);
        }
        assertThat(solve(json(TRIANGLE), "{'method': 'gs', 'inequalities': '14,17'}")
                        .error())
                .asString()
                .contains("any of 14, 15 and 16");
    }

    private static Model formulate(ObjectNode document, String tree) {
        ObjectNode copy = document.deepCopy();
        copy.putObject("options").put("method", "theta").put("tree", tree);
        Options options = ENGINE.read(copy).options();
        return PublishedMethod.theta().formulate(Fixtures.network(document), options);
    }

    private static double rootBound(ObjectNode document, TreeModel.Kind tree, String inequalities) {
        return solve(document, options(Ordering.Kind.THETA, tree, inequalities))
                .statistics()
                .get("rootBound")
                .asDouble();
    }

    private static String options(Ordering.Kind ordering, TreeModel.Kind tree, String inequalities) {
        return "{'method': '%s', 'tree': '%s', 'inequalities': '%s'}"
                .formatted(Option.label(ordering), Option.label(tree), inequalities);
    }
}
