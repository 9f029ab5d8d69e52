package io.tightbound.ratio;

import static io.tightbound.ratio.Solving.ENGINE;
import static io.tightbound.ratio.Solving.answer;
import static io.tightbound.ratio.Solving.fault;
import static io.tightbound.ratio.Solving.instance;
import static io.tightbound.ratio.Solving.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Table;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimaxRatioTest {
    private static final ObjectNode NAMED = instance("""
            'variables': ['north', 'east', 'south', 'west'], 'assignmentSize': 2,
            'ratios': [{'name': 'calm', 'numerator': {'coefficients': [0.1, 5, 1, 0.2]},
                        'denominator': {'coefficients': [0.4, -0.4, 1, 0.5]}}],
            'constraints': [{'name': 'budget', 'coefficients': [0.1, 1, 0, 0.2], 'min': 0.05, 'max': 0.3}]""");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'ratios': []                                                              | ratios                               | at least one ratio
            'ratios': [{'numerator': {'coefficients': []}}]                           | ratios[0].numerator.coefficients     | at least one
            'ratios': [{'numerator': PAIR}]                                           | ratios[0].denominator                | missing
            'ratios': [{'numerator': PAIR, 'denominator': {'coefficients': [1]}}]     | ratios[0].denominator.coefficients   | a list of 2
            'ratios': [{'numerator': PAIR, 'denominater': PAIR}]                      | ratios[0].denominater                | denominator
            'ratios': [{'numerator': {'coefficients': [1, '2']}}]                     | ratios[0].numerator.coefficients[1]  | without quotes
            'ratios': [{'numerator': {'coefficients': [1e-41]}}]                      | ratios[0].numerator.coefficients[0]  | 40 digits
            RATIOS, 'assignmentSize': 2                                               | assignmentSize                       | square matrix
            RATIOS, 'variables': ['only']                                             | variables                            | a list of 2
            RATIOS, 'constraints': [{'coefficients': [1, 2, 3]}]                      | constraints[0].coefficients          | a list of 2
            RATIOS, 'constraints': [{'coefficients': [1, 2], 'min': 2, 'max': 1}]     | constraints[0].min                   | at most the max, 1
            RATIOS, 'start': {'selected': [2]}                                        | start.selected[0]                    | from 0 to 1
            RATIOS, 'options': {'method': 'mmfp1', 'interval': 2}                     | options.interval                     | set presolve to bisection
            """)
    void refusesBadInputWithThePlaceAndTheFix(String fields, String path, String advice) {
        String text = fields.replace("RATIOS", "'ratios': [{'numerator': PAIR, 'denominator': PAIR}]")
                .replace("PAIR", "{'coefficients': [1, 2]}");

        Result.Fault fault = fault(ENGINE.solve(instance(text)));

        assertThat(fault.path()).isEqualTo(path);
        assertThat(fault.message()).contains(advice);
    }

    @Test
    void addsDecimalsExactly() {
        Result result = ENGINE.solve(NAMED);

        assertThat(answer(result)).isEqualTo("1/3");
        assertThat(result.breakdown()).isEqualTo(json("{'numerator': 0.3, 'denominator': 0.9}"));
        assertThat(result.measures()).isEqualTo(json("{'selected': 2, 'worstRatio': 'calm'}"));
    }

    @Test
    void listsEveryBrokenRuleWithTheUsersNames() {
        assertThat(ENGINE.read(NAMED).evaluate(json("{'selected': [0, 1, 1]}")).violations())
                .containsExactly(
                        "east is selected more than once",
                        "budget comes to 1.1, above its maximum of 0.3",
                        "row 0 of the assignment has 2 selected, and needs exactly 1",
                        "row 1 of the assignment has 0 selected, and needs exactly 1",
                        "the denominator of calm is zero");
        assertThat(ENGINE.read(NAMED).evaluate(json("{'selected': [2]}")).violations())
                .contains("budget comes to 0, below its minimum of 0.05");
    }

    @Test
    void describesASelectionEvenIfItBreaksRules() {
        List<Table> tables = ENGINE.read(NAMED).describe(json("{'selected': [1, 0]}"));

        assertThat(tables).extracting(Table::title).containsExactly("Selected", "Ratios", "Constraints");
        assertThat(tables.get(0).rows()).extracting(row -> row.get(0).shown()).containsExactly("north", "east");
        assertThat(tables.get(1).rows().get(0))
                .extracting(Table.Cell::shown)
                .containsExactly("calm", "5.1", "0", "", "undefined");
    }
}
