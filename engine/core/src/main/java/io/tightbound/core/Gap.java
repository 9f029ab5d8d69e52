package io.tightbound.core;

import org.jspecify.annotations.Nullable;

/** The contract's measure of how far an objective can be from the best. */
public final class Gap {
    /** An objective and a bound this close count as equal. */
    public static final double ABSOLUTE = 1e-9;

    private Gap() {}

    public static double between(double objective, double bound) {
        double distance = Math.abs(objective - bound);
        return distance <= ABSOLUTE ? 0 : distance / Math.max(Math.abs(objective), 1e-10);
    }

    /** The gap, or null if either side is unknown. */
    public static @Nullable Double of(@Nullable Double objective, @Nullable Double bound) {
        if (objective == null || bound == null) {
            return null;
        }
        return Math.min(between(objective, bound), Double.MAX_VALUE);
    }
}
