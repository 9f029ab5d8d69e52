package io.tightbound.pmedian.lagrange;

/**
 * A fractional plan, packed to wait with a node or to travel between stages. It only starts a search for multipliers,
 * so no bound depends on it.
 *
 * @param sites those that are partly open, or nearly worth opening
 * @param opening how far each of them is open
 * @param load what each would serve if it were fully open
 * @param end where each site's run of {@code zones} and {@code uptake} ends
 * @param uptake the share of the zone that the site would serve if it were fully open
 * @param multiplier the zones' and quotas' multipliers that go with the plan
 * @param rent the multiplier of "p sites open"
 */
record Fractions(
        int[] sites,
        float[] opening,
        double[] load,
        int[] end,
        int[] zones,
        float[] uptake,
        double[] multiplier,
        double rent) {
    static final Fractions NONE = new Fractions(
            new int[0], new float[0], new double[0], new int[0], new int[0], new float[0], new double[0], 0);

    long bytes() {
        return 20L * sites.length + 8L * (zones.length + multiplier.length) + 150;
    }
}
