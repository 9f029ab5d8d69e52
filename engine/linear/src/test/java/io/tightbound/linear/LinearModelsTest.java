package io.tightbound.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Result;
import io.tightbound.core.Sense;
import io.tightbound.core.Status;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Option;
import io.tightbound.highs.Model;
import io.tightbound.highs.ModelFormat;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearModelsTest {
    private static final Engine ENGINE = new Engine(List.of(new LinearModels()));
    private static final List<String> AWKWARD_NAMES = List.of("x", "x", "e1", "3 a.m.", "end", "objective", "Inf");
    private static final int COLUMNS = 4;

    @Property(tries = 150, seed = "9")
    void anExportedModelReadsBackWithTheOptimumOfEnumeration(@ForAll long seed, @ForAll ModelFormat format) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model(random.nextBoolean() ? Sense.MINIMISE : Sense.MAXIMISE);
        model.addOffset(random.nextInt(-3, 4));
        for (int j = 0; j < COLUMNS; j++) {
            int lower = random.nextInt(-4, 2);
            model.integer(lower, lower + random.nextInt(4), random.nextInt(-5, 6) / 4.0, name(random));
        }
        int[][] matrix = new int[3][];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = random.ints(COLUMNS, -2, 3).toArray();
            Model.Row row = model.row(name(random));
            for (int j = 0; j < COLUMNS; j++) {
                row.add(j, matrix[i][j]);
            }
            int lower = random.nextInt(-6, 1);
            row.between(
                    random.nextBoolean() ? lower : -Model.INFINITY,
                    random.nextBoolean() ? lower + random.nextInt(8) : Model.INFINITY);
        }
        StringWriter text = new StringWriter();
        format.write(model, new PrintWriter(text));

        Result result = ENGINE.solve(document(Option.label(format), text.toString()));

        OptionalDouble best = enumerate(model, matrix);
        assertThat(result.status())
                .as("%s %s", text, result)
                .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
        best.ifPresent(
                value -> assertThat(result.objective()).isCloseTo(model.sense().sign() * value, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", textBlock = """
            lp # max|3x + 2 * y + 1|st|c: x + y <= 4|x - y =< 2|end # 12
            lp # Minimize|o: x[1,2] - 2 y|Subject To|-5 <= x[1,2] - y + 1 <= 3|Bounds|x[1,2] free|y <= 2|End # -8
            lp # min|x|s.t.|x >= 1|bounds|3 <= x <= 9|semi|x|end # 3
            lp # min|x|s.t.|x >= 0|bounds|3 <= x <= 9|semi|x|end # 0
            lp # max|x - 1000 y|st|x - 1000000000 y <= 0|bounds|x <= 5|binary|y|end # 0
            mps # ROWS| N c| E r|COLUMNS| x c 1 r 1|RHS| r 5 c 2|RANGES| r -1.5D0|ENDATA # 1.5
            mps # OBJSENSE MAX|ROWS| N c|COLUMNS| M 'MARKER' 'INTORG'| x c 4| M 'MARKER' 'INTEND'|ENDATA # 4
            mps # ROWS| N c|COLUMNS| x c -1|BOUNDS| UP B x -3|ENDATA # 3
            mps # ROWS| N  my cost|COLUMNS|    oak m2    my cost   2|BOUNDS| LO B         oak m2    7|ENDATA # 14
            """)
    void followsTheFormatsConventions(String format, String lines, double optimum) {
        Result result = ENGINE.solve(document(format, lines));

        assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(optimum, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", textBlock = """
            lp # max|x|st|x <= 2 y|end # line 4: found "y"
            lp # max|x + [ x ^ 2 ] / 2|st|x <= 2|end # quadratic
            lp # max|x|st|x <= 2 # the end of the text
            lp # max: 3 x; # Minimize or Maximize
            lp # max|x|st|1e-14 x <= 2|end # too small
            mps # ROWS| N c|COLUMNS| x d 1|ENDATA # line 4: the row d is not in ROWS
            mps # ROWS| N c|COLUMNS| x c NaN|ENDATA # found "NaN"
            mps # ROWS| N c|COLUMNS| x c 1 # without ENDATA
            mps # ROWS| N c|COLUMNS| x c 1|QUADOBJ| x x 1|ENDATA # QUADOBJ is not supported
            """)
    void refusesWhatItCannotReadWithTheLine(String format, String lines, String message) {
        Result result = ENGINE.solve(document(format, lines));

        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.error().message()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", textBlock = """
            min|x|st|a: x + y >= 5|b: z <= 9|c: x <= 1|d: y <= 1|end # INFEASIBLE # the rows a, c, d cannot all hold
            max|z|st|a: 2 x = 3|b: x <= 9|general|x|end # INFEASIBLE # the row a cannot hold with whole values
            min|x|st|bounds|4 <= x <= 2|end # INFEASIBLE # x must be at least 4 and at most 2
            max|x|st|x - y <= 1|general|y|end # UNBOUNDED # without end
            max|x|st|x - y <= 1|end # UNBOUNDED # without end
            """)
    void saysWhyThereIsNoOptimum(String lines, Status status, String reason) {
        Result result = ENGINE.solve(document("lp", lines));

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.reason()).contains(reason);
    }

    @Test
    void listsEachRuleThatAPointBreaks() {
        ObjectNode document = document("lp", "min|x|st|need: x + y >= 9|bounds|y <= 2|general|x|end");

        assertThat(ENGINE.read(document)
                        .evaluate(Json.parse("{\"values\": {\"x\": 1.5, \"y\": 3}}"))
                        .violations())
                .containsExactly(
                        "x is 1.5, which is not a whole number",
                        "y is 3, above its maximum of 2",
                        "the row need is 4.5, below its minimum of 9");
    }

    private static OptionalDouble enumerate(Model model, int[][] matrix) {
        return IntStream.range(0, 1 << (2 * COLUMNS))
                .mapToObj(code -> IntStream.range(0, COLUMNS)
                        .mapToDouble(j -> Math.min(model.upper(j), model.lower(j) + (code >> (2 * j) & 3)))
                        .toArray())
                .filter(x -> IntStream.range(0, matrix.length).allMatch(i -> {
                    double sum = IntStream.range(0, COLUMNS)
                            .mapToDouble(j -> matrix[i][j] * x[j])
                            .sum();
                    return model.rowLower(i) <= sum && sum <= model.rowUpper(i);
                }))
                .mapToDouble(x -> model.sense().sign()
                        * (model.offset()
                                + IntStream.range(0, COLUMNS)
                                        .mapToDouble(j -> model.cost(j) * x[j])
                                        .sum()))
                .min();
    }

    private static String name(SplittableRandom random) {
        return AWKWARD_NAMES.get(random.nextInt(AWKWARD_NAMES.size()));
    }

    private static ObjectNode document(String format, String lines) {
        return Json.object()
                .put("problem", "linear-model")
                .put("format", format)
                .put("model", lines.replace('|', '\n'));
    }
}
