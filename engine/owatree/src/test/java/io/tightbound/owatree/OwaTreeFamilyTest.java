package io.tightbound.owatree;

import static io.tightbound.owatree.Fixtures.ENGINE;
import static io.tightbound.owatree.Fixtures.TRIANGLE;
import static io.tightbound.owatree.Fixtures.json;
import static io.tightbound.owatree.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.core.Table;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OwaTreeFamilyTest {
    private static final String NAMED = """
            {'problem': 'owa-tree', 'weights': [1, 0], 'scenarios': ['dry', 'wet'],
             'nodes': [{'name': 'Mill'}, {'name': 'Dock'}, {'name': 'Farm'}, {'name': 'Isle'}],
             'edges': [{'name': 'Lane', 'from': 0, 'to': 1, 'costs': [1, 2]}, {'from': 1, 'to': 2, 'costs': [1, 2]},
                       {'name': 'Ford', 'from': 2, 'to': 0, 'costs': [1, 2]}]}""";

    @ParameterizedTest
    @CsvSource({"0, 1, 24", "0, 2, 23", "1, 2, 25"})
    void pricesTheWorkedExample(int one, int other, double value) {
        Evaluation evaluation = ENGINE.read(json(TRIANGLE)).evaluate(json("{'edges': [" + one + "," + other + "]}"));
        assertThat(evaluation.feasible()).isTrue();
        assertThat(evaluation.objective()).isEqualTo(value);
    }

    @Test
    void listsEveryBrokenRuleByName() {
        assertThat(ENGINE.read(json(NAMED))
                        .evaluate(json("{'edges': [0, 0, 1, 2]}"))
                        .violations())
                .containsExactly(
                        "Lane (Mill to Dock) is listed more than once",
                        "Ford (Farm to Mill) closes a cycle",
                        "Isle is not joined to Mill");
    }

    @Test
    void describesEdgesAndRankedScenarios() {
        List<Table> tables = ENGINE.read(json(NAMED)).describe(json("{'edges': [0, 2]}"));
        assertThat(tables.get(0).rows().get(1))
                .map(Table.Cell::shown)
                .containsExactly("Ford", "Farm", "Mill", "1", "2");
        assertThat(tables.get(1).rows().get(0)).map(Table.Cell::shown).containsExactly("1", "wet", "4", "1", "4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gs", "theta", "theta-reduced"})
    void aDisconnectedGraphNamesTwoNodes(String method) {
        Result result = solve(json(NAMED), "{'method': '" + method + "'}");
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(result.reason()).startsWith("no path joins Mill and Isle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "gs", "theta", "theta-reduced"})
    void oneNodeNeedsNoEdge(String method) {
        Result result = solve(
                json("{'problem': 'owa-tree', 'nodes': 1, 'weights': [1, 2], 'edges': []}"),
                "{'method': '" + method + "'}");
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'to': 2    | 'to': 3      | edges[1].to       | from 0 to 2
            [4, 1, 1]  | [4, 1]       | edges[1].costs    | a list of 3, one for each weight
            [4, 1, 1]  | [4, 1e16, 1] | edges[1].costs[1] | use a larger unit
            [1, 2, 4]  | [1, -2, 4]   | weights[1]        | 0 or more
            [1, 2, 4]  | []           | weights           | at least one weight
            'nodes': 3 | 'nodes': 0   | nodes             | from 1 to
            'nodes': 3 | 'nodes': 'a' | nodes             | or a list of nodes
            'to': 2    | 'too': 2     | edges[1].too      | unknown field
            """)
    void refusesBadInputWithThePlaceAndTheFix(String good, String bad, String path, String fix) {
        assertThatThrownBy(() -> ENGINE.read(json(TRIANGLE.replace(good, bad))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(path + ": ")
                .hasMessageContaining(fix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'alpha': 0.8                | [0.8,0,0,0,0,0.2]
            'weights': 'min-max'        | [1,0,0,0,0,0]
            'weights': 'k-centrum'      | [1,1,1,0,0,0]
            'weights': 'trimmed-mean'   | [0,0.25,0.25,0.25,0.25,0]
            'weights': 'equitable'      | [6,5,4,3,2,1]
            """)
    void generatesEachPatternOfWeights(String option, String weights) {
        ObjectNode document = ENGINE.generate("owa-tree", json("{'nodes': 6, 'p': 6, " + option + "}"), 1);
        assertThat(document.get("weights")).hasToString(weights);
        assertThat(document.get("edges")).hasSize(15);
    }

    @Test
    void generatesSparseGraphsThatAreConnectedAndRepeatable() {
        ObjectNode options = json("{'nodes': 30, 'density': 0.08, 'parallel': 2, 'minCost': -9, 'maxCost': -1}");
        ObjectNode document = ENGINE.generate("owa-tree", options, 3);
        assertThat(document).isEqualTo(ENGINE.generate("owa-tree", options, 3));
        assertThat(document.get("edges")).hasSize(70);
        assertThat(ENGINE.solve(document).objective()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(strings = {"'nodes': 100000", "'minCost': 101", "'k': 2", "'weights': 'trimmed-mean', 'k': 3"})
    void refusesWhatCannotBeGenerated(String option) {
        assertThatThrownBy(() -> ENGINE.generate("owa-tree", json("{" + option + "}"), 1))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void solvesTheExampleLikeEnumeration() throws IOException {
        Path example = Path.of(System.getProperty("tightbound.root"), "instances", "examples", "valley-fibre.json");
        ObjectNode document = (ObjectNode) Json.parse(Files.readAllBytes(example));
        assertThat(ENGINE.solve(document).objective())
                .isCloseTo(Fixtures.optimum(Fixtures.network(document)), within(1e-9));
    }
}
