package io.tightbound.pmedian.allocation;

/**
 * The open sites as the allocation sees them. Each congested site is a depot. All the free sites
 * together are one depot, as near to a zone as the nearest of them, so that at most one depot has a
 * fixed price.
 */
final class Depots {
    /** The site behind each depot; for the free depot, any one of the free sites. */
    final int[] site;

    final double[][] distance;
    int count;

    private final Network network;
    private final double[] freeDistance;
    private int[] open = new int[0];

    Depots(Network network) {
        this.network = network;
        site = new int[network.p()];
        distance = new double[network.p()][];
        freeDistance = new double[network.zones()];
    }

    void reset(int[] openSites) {
        open = openSites.clone();
        count = 0;
        boolean anyFree = false;
        for (int candidate : open) {
            double[] row = network.distanceTo(candidate);
            if (!network.congestion().isFree(candidate)) {
                add(candidate, row);
            } else if (anyFree) {
                lower(freeDistance, row, 0);
            } else {
                anyFree = true;
                System.arraycopy(row, 0, freeDistance, 0, row.length);
                add(candidate, freeDistance);
            }
        }
    }

    int[] open() {
        return open;
    }

    /** The real site that a zone reaches through this depot. */
    int siteFor(int zone, int depot) {
        if (network.congestion().isFree(site[depot])) {
            for (int candidate : open) {
                if (network.congestion().isFree(candidate)
                        && network.distanceTo(candidate)[zone] == freeDistance[zone]) {
                    return candidate;
                }
            }
        }
        return site[depot];
    }

    /** Lowers each entry of {@code least} to row + shift. The JIT vectorises this loop. */
    static void lower(double[] least, double[] row, double shift) {
        for (int zone = 0; zone < least.length; zone++) {
            least[zone] = Math.min(least[zone], row[zone] + shift);
        }
    }

    private void add(int openSite, double[] row) {
        site[count] = openSite;
        distance[count++] = row;
    }
}
