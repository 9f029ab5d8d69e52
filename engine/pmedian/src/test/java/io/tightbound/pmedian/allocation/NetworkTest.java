package io.tightbound.pmedian.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.PMedianInstance;
import java.util.List;
import net.jqwik.api.Example;

class NetworkTest {
    @Example
    void rowsHoldExactlyTheDistancesThatTheEvaluatorReads() {
        for (String metric : List.of("euclidean", "manhattan", "tsplib-att")) {
            ObjectNode city = Cities.generated("{'zones':12}", 1).put("metric", metric);
            assertRowsAgree(Cities.read(city));
            ((ObjectNode) city.get("zones").get(4)).put("demand", 0);
            assertRowsAgree(Cities.read(city));
        }
        assertRowsAgree(Cities.read(Cities.ordinary(1, 9, 5)));
    }

    @Example
    void stagesShareOneCopyOfTheDistances() {
        PMedianInstance instance = Cities.read(Cities.generated("{'zones':12}", 1));
        assertThat(new Network(instance).distanceTo(3)).isSameAs(new Network(instance).distanceTo(3));
    }

    @Example
    void aStopBeforeTheDistancesAreKnownStillGivesAPlan() {
        PMedianInstance instance = Cities.read(Cities.generated("{'zones':80}", 1));
        Network network = new Network(instance);
        assertThat(network.fetchAll(() -> true)).isFalse();
        Allocator allocator = new Allocator(network, () -> true);
        allocator.solve(Greedy.choose(network, () -> true));
        assertThat(Cities.FAMILY.evaluate(instance, allocator.solution()).violations())
                .isEmpty();
    }

    private static void assertRowsAgree(PMedianInstance instance) {
        Network network = new Network(instance);
        for (int site = 0; site < network.sites(); site++) {
            for (int zone = 0; zone < network.zones(); zone++) {
                assertThat(network.distanceTo(site)[zone])
                        .isEqualTo(instance.distances().between(network.instanceZone(zone), site));
            }
        }
    }
}
