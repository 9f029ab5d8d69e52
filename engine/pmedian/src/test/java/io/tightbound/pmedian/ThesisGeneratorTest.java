package io.tightbound.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tightbound.pmedian.PMedianInstance.Site;
import org.junit.jupiter.api.Test;

class ThesisGeneratorTest {
    @Test
    void classesFollowTables41And42() {
        assertClass("{'class':1}", 4, 0.1);
        assertClass("{'class':5}", 8, 0.1, 0.2);
        assertClass("{'class':18}", 16, 0.01, 0.02, 0.03);
        assertClass("{'class':19,'zones':20}", 1, 0.001);
        assertClass("{'class':27,'exponent':3}", 16, 1e-9, 2e-9, 3e-9);
    }

    @Test
    void oneSeedIsOneCityInEveryClassAndSize() {
        PMedianInstance small = Cities.read(Cities.generated("{'zones':20,'class':2}", 7));
        PMedianInstance large = Cities.read(Cities.generated("{'zones':80,'class':27}", 7));
        assertThat(large.zones()).startsWith(small.zones().toArray(PMedianInstance.Zone[]::new));
        assertThat(large.distances().between(3, 19)).isEqualTo(small.distances().between(3, 19));
        assertThat(Cities.read(Cities.generated("{'zones':20}", 8)).zones()).isNotEqualTo(small.zones());
    }

    @Test
    void refusesWhatCannotBeMade() {
        assertThatThrownBy(() -> Cities.generated("{'zones':5,'p':6}", 0)).hasMessageContaining("options.p");
        assertThatThrownBy(() -> Cities.generated("{'zones':2000000000}", 0)).hasMessageContaining("the limit");
    }

    private static void assertClass(String options, int p, Double... coefficients) {
        PMedianInstance instance = Cities.read(Cities.generated(options, 1));
        assertThat(instance.p()).isEqualTo(p);
        assertThat(instance.sites()).map(Site::congestion).containsOnly(coefficients);
    }
}
