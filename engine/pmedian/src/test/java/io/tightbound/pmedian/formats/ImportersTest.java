package io.tightbound.pmedian.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.PMedianInstance;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ImportersTest {
    private static final Importer PMED = new OrLibraryImporter();
    private static final Importer TSPLIB = new TsplibImporter();

    @Test
    void pmedTakesShortestPathsAndTheLastOfARepeatedEdge() {
        ObjectNode document = read(PMED, " 3 4 2\n1 2 1\n\n2 3 4\n1 3 20\n2\t1 6\n");
        assertThat(document.get("p").asInt()).isEqualTo(2);
        assertThat(document.get("distance")).hasToString("[[0,6,10],[6,0,4],[10,4,0]]");
    }

    @Test
    void pmedFaultsNameTheirPlace() {
        assertRefused(PMED, "4 2 1\n1 2 1\n3 4 1\n", "disconnected", "zone at node 1", "site at node 3");
        assertRefused(PMED, "2 1 1\n1 2 -5\n", "line 2", "node 1 to node 2");
        assertRefused(PMED, "2 1 1\n1 2 NaN\n", "line 2", "node 1 to node 2");
        assertRefused(PMED, "2 1 1\n0 2 5\n", "line 2", "from 1 to 2");
        assertRefused(PMED, "2 1 3\n1 2 5\n", "line 1", "from 1 to 2");
        assertRefused(PMED, "3 3 1\n1 2 5\n", "announces 3 edges");
        assertRefused(PMED, "900000 1 1\n1 2 5\n", "the limit");
    }

    @Test
    void formatsAreRecognisedByContent() {
        assertThat(PMED.recognises("roads.txt", "2 1 1\n1 2 5\n")).isTrue();
        assertThat(PMED.recognises("knapsack.txt", "2 10\n1 2\n")).isFalse();
        assertThat(TSPLIB.recognises("", "NAME: a\nEDGE_WEIGHT_TYPE : GEO\n")).isTrue();
        assertThat(TSPLIB.recognises("", "NAME a\nROWS\n")).isFalse();
    }

    @Test
    void everyMatrixLayoutGivesTheSameDistances() {
        Map<String, String> sections = Map.of(
                "FULL_MATRIX", "9999 1 2 3 1 9999 4 5\n2 4 9999 6 3 5 6 9999",
                "UPPER_ROW", "1 2 3\n4 5\n6",
                "LOWER_ROW", "1 2 4 3 5 6",
                "UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0",
                "LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0",
                "UPPER_COL", "1 2 4 3 5 6",
                "LOWER_COL", "1 2 3 4 5 6",
                "UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0",
                "LOWER_DIAG_COL", "0 1 2 3 0 4 5 0 6 0");
        sections.forEach((layout, numbers) -> assertThat(
                        read(TSPLIB, explicit(layout, numbers)).get("distance"))
                .as(layout)
                .hasToString("[[0,1,2,3],[1,0,4,5],[2,4,0,6],[3,5,6,0]]"));
    }

    @Test
    void everyDistanceTypeRoundsAsTsplibDoes() {
        assertThat(distance("EUC_2D", "0 0", "1 1")).isEqualTo(1);
        assertThat(distance("EUC_2D", "0 0", "1.5e0 2")).isEqualTo(3);
        assertThat(distance("CEIL_2D", "0 0", "1 1")).isEqualTo(2);
        assertThat(distance("EUC_3D", "0 0 0", "2 3 6")).isEqualTo(7);
        assertThat(distance("MAN_2D", "0 0", "1.3 -1.3")).isEqualTo(3);
        assertThat(distance("MAN_3D", "0 0 0", "2 3 6")).isEqualTo(11);
        assertThat(distance("MAX_2D", "0 0", "1.3 -2.6")).isEqualTo(3);
        assertThat(distance("MAX_3D", "0 0 0", "2 3 6")).isEqualTo(6);
        assertThat(distance("ATT", "0 0", "10 0")).isEqualTo(4);
        assertThat(distance("XRAY1", "1 0 0", "359 1 1")).isEqualTo(200);
        assertThat(distance("XRAY2", "1 0 0", "359 1 1")).isEqualTo(160);
        // 0°30' south to 0°30' north is one degree, 111.3 km, and TSPLIB adds 1 before it truncates.
        assertThat(distance("GEO", "-0.30 10", "0.30 10")).isEqualTo(112);
    }

    @Test
    void aDemandSectionGivesTheDemands() {
        String text = points("EUC_2D", "0 0", "1 1").replace("EOF", "DEMAND_SECTION\n2 7\n1 0\nDEPOT_SECTION\n1\n-1");
        assertThat(Cities.read(read(TSPLIB, text).put("p", 1)).zones())
                .map(PMedianInstance.Zone::demand)
                .containsExactly(0.0, 7.0);
    }

    @Test
    void tsplibFaultsNameTheirPlace() {
        assertRefused(TSPLIB, explicit("UPPER_ROW", "1 2 3 4 5"), "has 5 numbers", "needs 6");
        assertRefused(TSPLIB, explicit("UPPER_ROW", "1 2 3\nNaN 5 6"), "line 6", "node 2 to node 3");
        assertRefused(TSPLIB, points("SPECIAL", "0 0", "1 1"), "SPECIAL", "EUC_2D");
        assertRefused(TSPLIB, points("EUC_2D", "0 0", "1"), "line 6", "node x y");
        assertRefused(TSPLIB, points("EUC_2D", "0 0", "1 1").replace(": 2", ": 3"), "no line for node 3");
        assertRefused(TSPLIB, "NAME: empty\n", "no DIMENSION");
    }

    private static String explicit(String layout, String numbers) {
        return "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout + " \nEDGE_WEIGHT_SECTION\n"
                + numbers + "\nEOF\n";
    }

    private static String points(String type, String first, String second) {
        return "COMMENT : two places\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : " + type + "\nNODE_COORD_SECTION\n1 " + first
                + "\n2 " + second + "\nEOF\n";
    }

    private static double distance(String type, String first, String second) {
        PMedianInstance instance =
                Cities.read(read(TSPLIB, points(type, first, second)).put("p", 1));
        assertThat(instance.distances().between(1, 1)).isZero();
        return instance.distances().between(0, 1);
    }

    private static ObjectNode read(Importer importer, String text) {
        return importer.read(text, Options.read(Field.root(Json.object()), List.of()));
    }

    private static void assertRefused(Importer importer, String text, String... words) {
        assertThatThrownBy(() -> read(importer, text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words);
    }
}
