package io.tightbound.ratio;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import java.math.BigDecimal;
import java.util.SplittableRandom;

/** Small seeded instances with every kind of constraint, repeated columns, and numbers of a chosen kind. */
final class RandomInstance {
    /** How the numbers are drawn. */
    enum Numbers {
        TINY,
        HUNDREDS,
        CENTS,
        MILLIONS,
        BILLIONS,
        /** A billion give or take a few, so that ratios agree to nine digits. */
        NEAR_TIES,
        /** Anything from 1 to a billion in one form. */
        MIXED,
        /** As a program prints doubles; scaled, their sums do not fit one. */
        SEVENTEEN_DIGITS
    }

    private final SplittableRandom random;
    private final Numbers numbers;
    private final int variables;
    private final int assignmentSize;
    private final boolean repeats;

    private RandomInstance(long seed, Numbers numbers, int mostVariables) {
        random = new SplittableRandom(seed);
        this.numbers = numbers;
        assignmentSize = random.nextInt(5) == 0 ? 1 + random.nextInt((int) Math.sqrt(2.0 * mostVariables)) : 0;
        variables = assignmentSize > 0
                ? assignmentSize * assignmentSize
                : Math.max(1 + random.nextInt(mostVariables), 1 + random.nextInt(mostVariables));
        repeats = random.nextInt(4) == 0;
    }

    static ObjectNode of(long seed, Numbers numbers, boolean signedDenominators, int mostVariables) {
        return new RandomInstance(seed, numbers, mostVariables).build(signedDenominators);
    }

    private ObjectNode build(boolean signedDenominators) {
        ObjectNode document = Json.object().put("problem", "minimax-ratio");
        ArrayNode ratios = document.putArray("ratios");
        boolean signedNumerators = random.nextBoolean();
        for (int k = random.nextInt(4); k >= 0; k--) {
            ObjectNode ratio = ratios.addObject();
            ratio.set("numerator", form(signedNumerators, random.nextInt(5) > 0));
            boolean signed = signedDenominators && random.nextInt(5) > 0;
            ratio.set("denominator", form(signed, !signedDenominators || random.nextInt(5) > 0));
        }
        ArrayNode constraints = document.putArray("constraints");
        for (int i = random.nextInt(-1, 4); i > 0; i--) {
            constraints.add(constraint());
        }
        return assignmentSize > 0 ? document.put("assignmentSize", assignmentSize) : document;
    }

    private ObjectNode form(boolean signed, boolean withConstant) {
        ObjectNode form = Json.object();
        ArrayNode coefficients = form.putArray("coefficients");
        BigDecimal last = BigDecimal.ZERO;
        for (int j = 0; j < variables; j++) {
            if (!repeats || j % 3 == 0) {
                last = random.nextInt(12) == 0 ? BigDecimal.ZERO : number(signed);
            }
            coefficients.add(last);
        }
        return withConstant ? form.put("constant", number(signed)) : form;
    }

    /** Limits at the total of a random subset, so that they are often tight and sometimes met by one point only. */
    private ObjectNode constraint() {
        ObjectNode constraint = Json.object();
        ArrayNode coefficients = constraint.putArray("coefficients");
        boolean counts = random.nextInt(3) == 0;
        boolean signed = random.nextInt(3) == 0;
        BigDecimal total = BigDecimal.ZERO;
        for (int j = 0; j < variables; j++) {
            BigDecimal weight = counts ? BigDecimal.valueOf(random.nextInt(2)) : number(signed);
            coefficients.add(weight);
            boolean taken = assignmentSize > 0 ? j / assignmentSize == j % assignmentSize : random.nextBoolean();
            total = taken ? total.add(weight) : total;
        }
        return switch (random.nextInt(4)) {
            case 0 -> constraint.put("min", total);
            case 1 -> constraint.put("min", total).put("max", total);
            default -> constraint.put("max", total);
        };
    }

    private BigDecimal number(boolean signed) {
        BigDecimal size = switch (numbers) {
            case TINY -> upTo(3, 0);
            case HUNDREDS -> upTo(100, 0);
            case CENTS -> upTo(1000, 2);
            case MILLIONS -> upTo(1_000_000, 0);
            case BILLIONS -> upTo(1_000_000_000, 0);
            case NEAR_TIES -> BigDecimal.valueOf(1_000_000_000 - random.nextInt(8));
            case MIXED -> upTo((long) Math.pow(10, random.nextInt(10)), 0);
            case SEVENTEEN_DIGITS -> upTo(100_000_000_000_000_000L, 17);
        };
        return signed && random.nextBoolean() ? size.negate() : size;
    }

    private BigDecimal upTo(long most, int decimals) {
        return BigDecimal.valueOf(1 + random.nextLong(most), decimals);
    }
}
