package io.tightbound.pages.pictures;

import static io.tightbound.pages.Page.percent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.input.Json;
import io.tightbound.pages.Page;
import io.tightbound.pages.draw.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PicturesTest {
    private final Page schedule = Page.of("""
            {"problem": "lot-sizing", "initialItem": 0, "changeoverTime": [[0, 2], [2, 0]],
             "items": [{"name": "Red", "demand": [2, 4]}, {"name": "Blue", "demand": [0, 10]}],
             "periods": [{"capacity": 8}, {"capacity": 10, "maxOvertimeShare": 0.5}]}""", """
            {"lots": [{"period": 0, "item": 0, "quantity": 6}, {"period": 1, "item": 1, "quantity": 10}]}""");

    @Test
    void lotsAndChangeoversLieAtTheirTimesInTheLinesRowAndTheirItems() {
        assertThat(schedule.marks("schedule", "lot"))
                .extracting(lot -> percent(lot, "x"), lot -> percent(lot, "width"), PicturesTest::row)
                .containsExactlyInAnyOrder(
                        tuple(0.0, 30.0, 0), tuple(0.0, 30.0, 1), tuple(50.0, 50.0, 0), tuple(50.0, 50.0, 2));
        assertThat(schedule.marks("schedule", "changeover"))
                .extracting(mark -> percent(mark, "x"), mark -> percent(mark, "width"), PicturesTest::row)
                .as("a hairline out of the starting state, then two hours to Blue")
                .containsExactlyInAnyOrder(
                        tuple(0.0, 0.12, 0), tuple(0.0, 0.12, 1), tuple(40.0, 10.0, 0), tuple(40.0, 10.0, 2));
    }

    @Test
    void overtimeBeginsWhereTheCapacityEnds() {
        assertThat(Page.corners(schedule.marks("schedule", "overtime").get(0)))
                .containsExactly(90, 0, 100, 0, 100, 100, 90, 100);
        assertThat(schedule.texts("//*[@class='periods foot']/span")).containsExactly("75%", "120%");
    }

    @Test
    void stockRisesWithWhatIsMadeEarly() {
        assertThat(Page.corners(schedule.marks("stock", "curve").get(0))).containsExactly(0, 100, 50, 0, 100, 100);
        assertThat(schedule.texts("//figcaption")).containsExactly("Redpeak 4", "Blueno stock");
    }

    @Test
    void flowsRunFromZonesToOpenSitesOnAMapWithNorthUp() {
        Page page = Page.of("""
                {"problem": "congested-p-median", "p": 2, "zones": [{"demand": 8, "x": 0, "y": 0}],
                 "sites": [{"name": "East", "x": 4, "y": 0}, {"name": "Shut", "x": 1, "y": 1},
                           {"name": "North", "x": 0, "y": 4}]}""", """
                {"open": [2, 0], "assignments": [{"zone": 0, "site": 0, "share": 0.25},
                                                 {"zone": 0, "site": 2, "share": 0.75}]}""");

        Element zone = page.marks("map", "zone").get(0);
        Element east = page.marks("map", "site").get(0);
        Element north = page.marks("map", "site").get(1);
        assertThat(percent(east, "x")).isGreaterThan(percent(zone, "cx"));
        assertThat(percent(north, "y")).isLessThan(percent(zone, "cy"));
        assertThat(page.marks("map", "split"))
                .extracting(flow -> percent(flow, "x1"), flow -> percent(flow, "x2"), flow -> percent(flow, "y2"))
                .containsExactly(
                        tuple(percent(zone, "cx"), percent(east, "x"), percent(east, "y")),
                        tuple(percent(zone, "cx"), percent(north, "x"), percent(north, "y")));
        assertThat(page.marks("map", "closed"))
                .extracting(Element::getTextContent)
                .containsExactly("Shut: not opened");
        assertThat(page.rows("loads")).containsExactly("North", "East");
        assertThat(page.texts("//*[@id='loads']//*[@role='cell']")).containsExactly("6", "4", "2", "4");
    }

    @Test
    void withoutCoordinatesThereAreOnlyBars() {
        Page page = Page.of("""
                {"problem": "congested-p-median", "p": 1, "zones": [{"demand": 3}], "distance": [[0]]}""", """
                {"open": [0]}""");

        assertThat(page.text("map")).isEmpty();
        assertThat(page.rows("loads")).containsExactly("site 0");
    }

    @Test
    void placesEitherSideOfTheDateLineStayNeighbours() {
        List<Point> points = Places.of(Json.parse("[{\"lat\": 60, \"lon\": 179}, {\"lat\": 60, \"lon\": -179}]"))
                .orElseThrow()
                .points();

        assertThat(points.get(1).x() - points.get(0).x()).isCloseTo(111.2, within(0.1));
    }

    @Test
    void aTreeWithoutCoordinatesIsDrawnWithItsScenariosDearestFirst() {
        Page page = Page.of("""
                {"problem": "owa-tree", "nodes": 3, "weights": [1, 2, 4], "scenarios": ["Dry", "Calm", "Wet"],
                 "edges": [{"from": 0, "to": 1, "costs": [1, 1, 5]}, {"from": 1, "to": 2, "costs": [4, 1, 1]},
                           {"from": 2, "to": 0, "costs": [1, 3, 2]}]}""", """
                {"edges": [0, 2]}""");

        List<Element> nodes = page.marks("tree", "node");
        assertThat(page.marks("tree", "branch"))
                .extracting(edge -> percent(edge, "x1"), edge -> percent(edge, "x2"))
                .containsExactly(
                        tuple(percent(nodes.get(0), "cx"), percent(nodes.get(1), "cx")),
                        tuple(percent(nodes.get(2), "cx"), percent(nodes.get(0), "cx")));
        assertThat(Page.corners(page.marks("tree", "unused").get(0))).hasSize(4);
        assertThat(page.rows("scenarios")).containsExactly("Wet", "Calm", "Dry");
        assertThat(page.texts("//*[@id='scenarios']//*[@role='cell']"))
                .containsExactly("7", "× 1", "4", "× 2", "2", "× 4");
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "40, 1", "40, 40", "100, 10", "1000, 1000"})
    void aLaidOutTreeHasShortEdgesAndNoTwoNodesInOnePlace(int nodes, int reach) {
        Random random = new Random(nodes);
        List<TreeGraph.Edge> tree = new ArrayList<>();
        for (int node = 1; node < nodes; node++) {
            tree.add(new TreeGraph.Edge(node, node - 1 - random.nextInt(Math.min(node, reach)), node, 0));
        }

        List<Point> places = TreeLayout.of(nodes, tree);

        assertThat(places).hasSize(nodes).doesNotHaveDuplicates();
        assertThat(tree)
                .allSatisfy(edge -> assertThat(places.get(edge.from()).distanceTo(places.get(edge.to())))
                        .isBetween(0.3, 2.5));
    }

    @Test
    void aPlanOfTheBestPayingCustomersLiesOnItsLevelsCurve() {
        Page page = Page.of("""
                {"problem": "congested-knapsack", "waitingCost": 2,
                 "customers": [{"name": "Thin", "arrivalRate": 4, "revenue": 4},
                               {"name": "Rich", "arrivalRate": 3, "revenue": 20}],
                 "levels": [{"serviceRate": 2, "cv": 1}, {"serviceRate": 5, "cv": 2, "fixedCost": 2}]}""", """
                {"level": 1, "served": [1]}""");

        assertThat(page.rows("customers")).containsExactly("Rich served", "Thin refused");
        Element plan = page.marks("profit", "chosen").get(0);
        assertThat(plan.getTextContent()).isEqualTo("This plan: 12.3 at 60%");
        assertThat(Page.corners(page.marks("profit", "bold").get(0))).containsSequence(60, percent(plan, "cy"));
        assertThat(page.texts("//*[@id='breakdown']//*[@role='cell']")).containsExactly("20", "-2", "-5.7");
    }

    @Test
    void manyCustomersBecomeDots() {
        String customers = IntStream.rangeClosed(1, 50)
                .mapToObj(rate -> "{\"arrivalRate\": " + rate + ", \"revenue\": 100}")
                .collect(Collectors.joining(","));

        Page page = Page.of(
                "{\"problem\": \"congested-knapsack\", \"waitingCost\": 0, \"levels\": [{\"serviceRate\": 6}],"
                        + " \"customers\": [" + customers + "]}",
                "{\"level\": 0, \"served\": [0, 1, 2]}");

        assertThat(page.marks("customers", "dots"))
                .extracting(dots -> dots.getAttribute("d")
                        .chars()
                        .filter(step -> step == 'M')
                        .count())
                .containsExactly(47L, 3L);
    }

    @Test
    void everyWorstRatioIsMarkedEvenWhenNegative() {
        Page page = Page.of("""
                {"problem": "minimax-ratio", "ratios": [
                 {"name": "Low", "numerator": {"coefficients": [-4]}, "denominator": {"coefficients": [2]}},
                 {"name": "High", "numerator": {"coefficients": [-1]}, "denominator": {"coefficients": [2]}},
                 {"name": "Tied", "numerator": {"coefficients": [2]}, "denominator": {"coefficients": [-4]}}]}""", """
                {"selected": [0]}""");

        assertThat(page.rows("ratios")).containsExactly("High worst", "Tied worst", "Low");
        assertThat(page.all("//*[@id='ratios']//rect[@class='bar']"))
                .extracting(bar -> percent(bar, "x"), bar -> percent(bar, "width"))
                .containsExactly(tuple(75.0, 25.0), tuple(75.0, 25.0), tuple(0.0, 100.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'problem':'lot-sizing','items':[{'demand':[0]}],'periods':[{'capacity':0}]}|{'lots':[]}",
                "{'problem':'owa-tree','nodes':1,'weights':[0],'edges':[]}|{'edges':[]}",
                "{'problem':'congested-p-median','p':1,'zones':[{'demand':0,'lat':90,'lon':0}]}|{'open':[0]}",
                "{'problem':'congested-knapsack','waitingCost':1,'customers':[],'levels':[{'serviceRate':1,'cv':0}]}"
                        + "|{'level':null,'served':[]}",
                "{'problem':'congested-knapsack','waitingCost':0,'customers':[{'arrivalRate':0,'revenue':1}],"
                        + "'levels':[{'serviceRate':1}]}|{'level':0,'served':[0]}"
            })
    void degeneratePlansAreStillDrawn(String pair) {
        String json = pair.replace('\'', '"');

        Page page = Page.of(json.substring(0, json.indexOf('|')), json.substring(json.indexOf('|') + 1));

        assertThat(page.all("//*[@id='picture']//svg[@role='img']")).isNotEmpty();
        assertThat(page.text("picture")).doesNotContain("NaN", "Infinity");
    }

    private static int row(Element mark) {
        return (int) (3 * percent(mark, "y") / 100);
    }
}
