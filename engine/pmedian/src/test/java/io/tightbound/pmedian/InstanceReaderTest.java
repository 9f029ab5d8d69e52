package io.tightbound.pmedian;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.input.InvalidInputException;
import org.junit.jupiter.api.Test;

class InstanceReaderTest {
    private static final String NAMED =
            "'zones':[{'name':'Harbour','demand':3}],'sites':[{'name':'Depot'},{'name':'School'}]";

    @Test
    void pMustSuitTheSites() {
        assertRefused("{'p':3," + NAMED + ",'distance':[[1,2]]}", "p: cannot open 3 of 2 sites");
        assertRefused("{'p':0," + NAMED + ",'distance':[[1,2]]}", "p: found 0");
        assertRefused("{" + NAMED + ",'distance':[[1,2]]}", "p: this is missing", "--option p=");
    }

    @Test
    void aBadDistanceNamesItsZoneAndSite() {
        for (String bad : new String[] {"null", "-1", "'NaN'", "1e999"}) {
            assertRefused("{'p':1," + NAMED + ",'distance':[[1," + bad + "]]}", "distance[0][1]", "Harbour to School");
        }
        assertRefused("{'p':1," + NAMED + ",'distance':[[1]]}", "distance[0]", "a list of 2", "Harbour");
    }

    @Test
    void coordinatesMustBeCompleteInRangeAndOfOneKind() {
        assertRefused("{'p':1,'zones':[{'name':'Bay','demand':1,'lat':-122.4,'lon':37.7}]}", "zones[0].lat", "Bay");
        assertRefused("{'p':1,'zones':[{'demand':1,'x':0,'y':0}],'sites':[{'name':'Gym','x':1}]}", "sites[0].y", "Gym");
        assertRefused("{'p':1,'zones':[{'demand':1,'x':0,'y':0},{'demand':1,'lat':0,'lon':0}]}", "both x, y and lat");
        assertRefused("{'p':1," + NAMED + "}", "distance: this is missing");
        assertRefused("{'p':1," + NAMED + ",'distance':[[1,2]],'metric':'manhattan'}", "metric");
    }

    @Test
    void congestionMustBeOnSitesAndComputable() {
        assertRefused("{'p':1,'zones':[{'demand':1,'congestion':1}],'sites':[{}],'distance':[[1]]}", "move it");
        assertRefused("{'p':1,'exponent':0,'zones':[{'demand':1}],'distance':[[1]]}", "exponent", "above 0");
        assertRefused("{'p':1,'exponent':90,'zones':[{'demand':1e6,'congestion':1}],'distance':[[1]]}", "larger units");
    }

    @Test
    void distancesFollowTheMetric() {
        String plane = "'p':1,'zones':[{'demand':1,'x':1,'y':1},{'demand':1,'x':4,'y':5}]";
        assertThat(distance("{" + plane + "}")).isEqualTo(5);
        assertThat(distance("{" + plane + ",'metric':'manhattan'}")).isEqualTo(7);
        assertThat(distance("{" + plane + ",'metric':'chebyshev'}")).isEqualTo(4);
        // One degree of the equator, across the date line.
        assertThat(distance("{'p':1,'zones':[{'demand':1,'lat':0,'lon':179.5},{'demand':1,'lat':0,'lon':-179.5}]}"))
                .isCloseTo(111.195, within(1e-3));
        assertThat(distance("{'p':1,'zones':[{'demand':1,'lat':60,'lon':0},{'demand':1,'lat':60,'lon':180}]}"))
                .isCloseTo(60 * 111.195, within(0.1));
    }

    private static double distance(String document) {
        return Cities.read(Cities.json(document)).distances().between(0, 1);
    }

    private static void assertRefused(String document, String... words) {
        assertThatThrownBy(() -> Cities.read(Cities.json(document)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }
}
