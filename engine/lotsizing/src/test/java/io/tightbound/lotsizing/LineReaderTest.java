package io.tightbound.lotsizing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Result;
import io.tightbound.core.Status;
import io.tightbound.lotsizing.data.Line;
import io.tightbound.lotsizing.data.Period;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineReaderTest {

    private static final String SOUND = "'items': [{'demand': [1]}, {'demand': [2]}], 'periods': [{'capacity': 9}]";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'items': []                                       | items                    | at least one item
            'items': [{'demand': [1, 2]}]                     | items[0].demand          | one for each period
            'items': [{'demand': [-3]}]                       | items[0].demand[0]       | found -3
            'items': [{'demand': ['NaN']}]                    | items[0].demand[0]       | finite number
            'items': [{'demand': [1e200]}]                    | items[0].demand[0]       | 1e30
            'items': [{'demand': [1], 'minbatch': 2}]         | items[0].minbatch        | minBatch
            'periods': [{}]                                   | periods[0].capacity      | missing
            'periods': [{'capacity': 9, 'positions': 1.5}]    | periods[0].positions     | whole number
            'changeoverCost': [[0, 1]]                        | changeoverCost           | a list of 2
            'changeoverTime': [[0, 1], [1, 7]]                | changeoverTime[1][1]     | found 7; give 0
            'initialItem': 2                                  | initialItem              | from 0 to 1
            'initialItem': 0, 'initialChangeoverCost': [1, 1] | initialItem              | only one
            'options': {'method': 'positions', 'variant': 295}| options.variant          | three digits
            'options': {'method': 'k-nearest', 'k': 1, 'share': 0.5} | options.share     | only one
            """)
    void aFaultIsRefusedWithItsPlaceAndFix(String fields, String path, String fix) {
        Result result = Solving.ENGINE.solve(Solving.instance(SOUND).<ObjectNode>setAll(Solving.instance(fields)));
        assertThat(result.status()).isEqualTo(Status.REJECTED);
        Result.Fault fault = Objects.requireNonNull(result.error());
        assertThat(fault.path()).isEqualTo(path);
        assertThat(fault.message()).contains(fix);
    }

    @Test
    void positionsDefaultToTheThesisRule() {
        Line line = Solving.line(Solving.instance("""
                'items': [{'demand': [0, 0, 0], 'minBatch': 5}, {'demand': [0, 0, 0], 'minBatch': 2, 'processingTime': 2},
                          {'demand': [0, 0, 0], 'minBatch': 6}, {'demand': [0, 0, 0], 'minBatch': 7}],
                'periods': [{'capacity': 3}, {'capacity': 8}, {'capacity': 99}]"""));
        assertThat(line.periods()).extracting(Period::positions).containsExactly(2, 3, 4);
    }

    @Test
    void anInitialItemStandsForItsRows() {
        Line line = Solving.line(Solving.instance(
                SOUND + ", 'initialItem': 1, 'changeoverCost': [[0, 3], [4, 0]], 'changeoverTime': [[0, 5], [6, 0]]"));
        assertThat(line.changeoverCost().initial()).containsExactly(4, 0);
        assertThat(line.changeoverTime().initial()).containsExactly(6, 0);
    }
}
