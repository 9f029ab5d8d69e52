package io.tightbound.ratio.search.node;

/**
 * Splits the limits at an index of a core into "at most {@code below}" and "at least {@code above}".
 *
 * @param upFirst whether the upper part is searched first
 */
public record Branch(int index, double below, double above, boolean upFirst) {
    /** Splits between a value's floor and the next whole number. */
    public static Branch at(int index, double value, boolean upFirst) {
        return new Branch(index, Math.floor(value), Math.floor(value) + 1, upFirst);
    }

    public void enter(Core core, boolean first) {
        if (first == upFirst) {
            core.decide(index, above, Double.POSITIVE_INFINITY);
        } else {
            core.decide(index, Double.NEGATIVE_INFINITY, below);
        }
    }
}
