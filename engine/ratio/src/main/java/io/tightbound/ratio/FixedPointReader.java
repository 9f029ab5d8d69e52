package io.tightbound.ratio;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import io.tightbound.ratio.model.FixedPointList;
import org.jspecify.annotations.Nullable;

/**
 * Reads a list of short decimals with no object for each.
 *
 * <p>A double in a document stands for the shortest decimal that rounds to it. No two decimals of up to 15 digits round
 * to the same double, so if an {@code int} over a power of ten gives the double back, it is that decimal.
 */
final class FixedPointReader {
    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};

    private FixedPointReader() {}

    /** The list, or null unless all its entries are numbers that fit. */
    static @Nullable FixedPointList read(JsonNode list) {
        int[] units = new int[list.size()];
        for (int j = 0; j < units.length; j++) {
            if (!(list.get(j) instanceof IntNode whole)) {
                return readDecimals(list, units);
            }
            units[j] = whole.intValue();
        }
        return new FixedPointList(units, 0);
    }

    private static @Nullable FixedPointList readDecimals(JsonNode list, int[] units) {
        for (int decimals = 0; decimals < POWERS.length; decimals++) {
            if (fits(list, POWERS[decimals], units)) {
                return new FixedPointList(units, decimals);
            }
        }
        return null;
    }

    private static boolean fits(JsonNode list, double power, int[] units) {
        for (int j = 0; j < units.length; j++) {
            JsonNode entry = list.get(j);
            double value = entry.isInt() || entry.isDouble() ? entry.doubleValue() : Double.NaN;
            units[j] = (int) Math.rint(value * power);
            if (units[j] / power != value) {
                return false;
            }
        }
        return true;
    }
}
