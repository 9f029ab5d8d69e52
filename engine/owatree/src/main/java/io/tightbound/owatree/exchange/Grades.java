package io.tightbound.owatree.exchange;

/**
 * Puts each probe of a {@link Chart} on a scale of 32 grades, and packs them in a word. Grades never fall as a value
 * rises, so a set that fits in some room has no grade above the room's.
 */
final class Grades {
    static final int BITS = 5;
    static final int COUNT = 1 << BITS;

    /** The scale reaches this many standard deviations to each side of a sample's mean. */
    private static final double REACH = 2;

    private final double[] lowest;
    private final double[] scale;

    Grades(Chart chart, double[] sample) {
        this.lowest = new double[chart.probes];
        this.scale = new double[chart.probes];
        int count = sample.length / chart.dimensions;
        for (int probe = 0; probe < chart.probes; probe++) {
            double sum = 0;
            double squares = 0;
            for (int at = probe; at < sample.length; at += chart.dimensions) {
                sum += sample[at];
                squares += sample[at] * sample[at];
            }
            double mean = sum / count;
            double reach = REACH * Math.sqrt(Math.max(0, squares / count - mean * mean)) + 1e-100;
            lowest[probe] = mean - reach;
            scale[probe] = COUNT / (2 * reach);
        }
    }

    /** The grades of the point at some position. */
    long of(double[] points, int at) {
        long grades = 0;
        for (int probe = scale.length - 1; probe >= 0; probe--) {
            grades = grades << BITS | grade(points[at + probe], probe);
        }
        return grades;
    }

    /** The grades of the room that a point leaves. */
    long left(double[] room, double[] points, int at) {
        long grades = 0;
        for (int probe = scale.length - 1; probe >= 0; probe--) {
            grades = grades << BITS | grade(room[probe] - points[at + probe], probe);
        }
        return grades;
    }

    private int grade(double value, int probe) {
        return Math.max(0, Math.min(COUNT - 1, (int) ((value - lowest[probe]) * scale[probe])));
    }
}
