package io.tightbound.pmedian.outer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.highs.Formulation;
import io.tightbound.highs.Highs;
import io.tightbound.highs.Model;
import io.tightbound.highs.Solve;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.Seeds;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OuterApproximationTest {
    private static final List<String> METHODS = List.of("oa1", "oa2", "oa3", "perspective");

    @Property(tries = 15, seed = "7")
    void everyMethodProvesTheOptimumOfEnumeration(@ForAll(supplier = Seeds.class) long seed) {
        ObjectNode city = Cities.ordinary(seed, 7, 5);
        for (String method : METHODS) {
            assertThat(solveTruly(city, "{'method':'" + method + "','gap':1e-5}")
                            .status())
                    .isEqualTo(Status.OPTIMAL);
        }
    }

    @Property(tries = 8, seed = "8")
    void singleLinearizationProvesItToo(@ForAll(supplier = Seeds.class) long seed) {
        ObjectNode city = Cities.ordinary(seed, 6, 4);
        for (String method : METHODS.subList(0, 3)) {
            Result result = solveTruly(city, "{'method':'" + method + "','gap':1e-3,'linearization':'single'}");
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.statistics().path("cuts").asInt())
                    .isLessThanOrEqualTo(result.statistics().path("milps").asInt());
        }
    }

    @Property(tries = 20, seed = "9")
    void noMethodIsFalseOnAwkwardData(@ForAll(supplier = Seeds.class) long seed) {
        ObjectNode city = Cities.awkward(seed, 6, 5);
        for (String method : METHODS) {
            assertThat(solveTruly(city, "{'method':'" + method + "','gap':1e-4}")
                            .status())
                    .isIn(Status.OPTIMAL, Status.FEASIBLE);
        }
    }

    @Example
    void theMethodsDifferInTheirNlpsAsTheThesisSays() {
        ObjectNode city = Cities.generated("{'zones':6,'class':4,'p':2}", 1);
        JsonNode oa1 = solveTruly(city, "{'method':'oa1'}").statistics();
        JsonNode oa2 = solveTruly(city, "{'method':'oa2'}").statistics();
        JsonNode oa3 = solveTruly(city, "{'method':'oa3'}").statistics();
        assertThat(oa1.get("nlps").asInt()).isEqualTo(oa1.get("milps").asInt() + 1);
        assertThat(oa2.get("nlps").asInt()).isEqualTo(1);
        assertThat(oa3.get("nlps").asInt()).isBetween(2, oa3.get("milps").asInt());
    }

    @Example
    void onlyAPlainInstanceIsExported() {
        ObjectNode plain = Cities.generated("{'zones':10,'constant':0,'p':3}", 1);
        plain.putObject("options").put("method", "perspective");
        Model model = Formulation.of(Cities.ENGINE.read(plain));
        assertThat(Highs.solve(model, Solve.unlimited()).objective()).isCloseTo(Cities.optimum(plain), within(1e-6));

        ObjectNode congested = Cities.generated("{'zones':10}", 1);
        congested.putObject("options").put("method", "perspective");
        assertThatThrownBy(() -> Formulation.of(Cities.ENGINE.read(congested))).hasMessageContaining("nonlinear");
    }

    @Example
    void aMasterThatIsTooLargeIsRefusedBeforeItIsBuilt() {
        ObjectNode city = Cities.generated("{'zones':1500}", 1);
        city.putObject("options").put("method", "oa1");
        assertThat(String.valueOf(Cities.ENGINE.solve(city).error())).contains("2,250,000", "use auto");
    }

    private static Result solveTruly(ObjectNode city, String options) {
        double optimum = Cities.optimum(city);
        Result result = Cities.ENGINE.solve(city.set("options", Cities.json(options)));
        assertThat(result.error()).isNull();
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("dropped"));
        assertThat(result.bound()).isLessThanOrEqualTo(optimum * (1 + 1e-7) + 1e-9);
        assertThat(result.objective()).isGreaterThanOrEqualTo(optimum * (1 - 1e-8) - 1e-12);
        return result;
    }
}
