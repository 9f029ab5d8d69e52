package io.tightbound.ratio;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Generator;
import io.tightbound.core.input.Field;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The 27 classes of Li 2020, Appendix A: three kinds of signs, of constraints and of correlation. */
final class RatioGenerator implements Generator {
    private static final int LARGEST = 100;
    private static final int DEFAULT_RATIOS = 5;
    private static final Pattern CODE = Pattern.compile("(PP|NP|NN)-([UKA])-([RPN])(?:-([1-9]\\d{0,5}))?");

    private static final Option<String> CLASS = new Option<>(
            "class",
            "signs (PP, NP, NN), constraint (U, K, A), data (R, P, N) and perhaps the number of ratios, as in NP-K-R-3",
            "PP-U-R",
            RatioGenerator::readCode);
    private static final Option<Integer> RATIOS =
            Option.integer("p", "number of ratios, if the class has none (else 5)", null, 1, 999_999);
    private static final Option<Integer> SIZE =
            Option.integer("n", "number of variables, or the side of an assignment", 30, 1, Integer.MAX_VALUE);
    private static final Option<Boolean> BY_ROW =
            Option.flag("byRow", "in a correlated assignment, sort each row of a matrix and not the whole of it");

    @Override
    public List<Option<?>> options() {
        return List.of(CLASS, RATIOS, SIZE, BY_ROW);
    }

    private static String readCode(Field field) {
        String code = field.text().toUpperCase(Locale.ROOT);
        if (!CODE.matcher(code).matches()) {
            throw field.expected(CLASS.help());
        }
        return code;
    }

    @Override
    public ObjectNode generate(Options options, long seed) {
        Matcher code = CODE.matcher(options.get(CLASS));
        if (!code.matches()) {
            throw new IllegalStateException("the class was not validated");
        }
        String signs = code.group(1);
        String constraint = code.group(2);
        String data = code.group(3);
        int ratios =
                code.group(4) == null ? options.find(RATIOS).orElse(DEFAULT_RATIOS) : Integer.parseInt(code.group(4));
        if (options.find(RATIOS).orElse(ratios) != ratios) {
            throw options.field(RATIOS).expected(ratios + " as in the class, or a class without a number");
        }
        int size = options.get(SIZE);
        double variables = constraint.equals("A") ? (double) size * size : size;
        Limits.current()
                .requireModelSize(
                        (2.0 * ratios + 1) * variables, options.field(SIZE).path(), "the instance");

        int run = options.get(BY_ROW) ? size : (int) variables;
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode document = Json.object();
        document.put("name", String.join("-", signs, constraint, data, ratios + "-n" + size + "-s" + seed));
        ArrayNode list = document.putArray("ratios");
        for (int k = 0; k < ratios; k++) {
            ObjectNode ratio = list.addObject();
            int numeratorOrder = data.equals("R") ? 0 : 1;
            int denominatorOrder = data.equals("N") ? -1 : numeratorOrder;
            ratio.set("numerator", form(random, (int) variables, run, signs.charAt(0) == 'N', numeratorOrder));
            ratio.set("denominator", form(random, (int) variables, run, signs.charAt(1) == 'N', denominatorOrder));
        }
        if (constraint.equals("A")) {
            document.put("assignmentSize", size);
        } else if (constraint.equals("K")) {
            ObjectNode knapsack = document.putArray("constraints").addObject();
            knapsack.set("coefficients", coefficients(random, size, size, 1, 0));
            // W = (n / 4) (1 + 100) / 2, rounded down since the weights are whole.
            knapsack.set("max", Json.number(Math.floor(size * (1.0 + LARGEST) / 8)));
        }
        return document;
    }

    /** A form whose coefficients ascend ({@code order} 1), descend (-1) within each run, or are left as drawn (0). */
    private static ObjectNode form(SplittableRandom random, int variables, int run, boolean signed, int order) {
        int least = signed ? -LARGEST : 1;
        ObjectNode form = Json.object().put("constant", order == 0 ? random.nextInt(least, LARGEST + 1) : 1);
        return form.set("coefficients", coefficients(random, variables, run, least, order));
    }

    private static ArrayNode coefficients(SplittableRandom random, int count, int run, int least, int order) {
        int[] drawn = random.ints(count, least, LARGEST + 1).toArray();
        for (int from = 0; from < count && order != 0; from += run) {
            Arrays.sort(drawn, from, from + run);
        }
        ArrayNode list = Json.array();
        for (int j = 0; j < count; j++) {
            list.add(drawn[order < 0 ? count - 1 - j : j]);
        }
        return list;
    }
}
