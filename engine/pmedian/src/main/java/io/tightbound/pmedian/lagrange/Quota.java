package io.tightbound.pmedian.lagrange;

/**
 * A branching decision: sign × (open sites in a district − limit) ≥ 0.
 *
 * @param sign 1 for "at least", −1 for "at most"
 */
record Quota(int district, int[] sites, int sign, int limit) {}
