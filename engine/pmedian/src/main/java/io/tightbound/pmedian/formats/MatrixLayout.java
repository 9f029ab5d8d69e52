package io.tightbound.pmedian.formats;

import java.util.List;

/** TSPLIB's ways to list a matrix. A triangle by columns lists the same numbers as the other triangle by rows. */
enum MatrixLayout {
    FULL_MATRIX(true, true, true),
    UPPER_ROW(false, false, true),
    LOWER_ROW(true, false, false),
    UPPER_DIAG_ROW(false, true, true),
    LOWER_DIAG_ROW(true, true, false),
    UPPER_COL(true, false, false),
    LOWER_COL(false, false, true),
    UPPER_DIAG_COL(true, true, false),
    LOWER_DIAG_COL(false, true, true);

    private final boolean below;
    private final boolean diagonal;
    private final boolean above;

    MatrixLayout(boolean below, boolean diagonal, boolean above) {
        this.below = below;
        this.diagonal = diagonal;
        this.above = above;
    }

    /** Reads the section. The diagonal becomes 0: tours never use it, so files put anything there. */
    double[][] read(TsplibFile.Entry section, int nodes) {
        requireCount(section, nodes);
        double[][] distance = new double[nodes][nodes];
        List<Line> lines = section.data();
        int line = 0;
        int word = 0;
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                if (!lists(from, to)) {
                    continue;
                }
                if (word == lines.get(line).words().size()) {
                    line++;
                    word = 0;
                }
                distance[from][to] = entry(lines.get(line), word++, from, to);
                if (this != FULL_MATRIX) {
                    distance[to][from] = distance[from][to];
                }
            }
        }
        return distance;
    }

    private boolean lists(int from, int to) {
        if (from == to) {
            return diagonal;
        }
        return to < from ? below : above;
    }

    private static double entry(Line line, int word, int from, int to) {
        double value = from == to ? 0 : Line.parse(line.words().get(word));
        if (!(value >= 0)) {
            throw line.expected(
                    line.words().get(word),
                    "the distance from node " + (from + 1) + " to node " + (to + 1) + " as a number that is 0 or more");
        }
        return value;
    }

    private void requireCount(TsplibFile.Entry section, int nodes) {
        long triangle = (long) nodes * (nodes - 1) / 2;
        long wanted = (below ? triangle : 0) + (above ? triangle : 0) + (diagonal ? nodes : 0);
        long found =
                section.data().stream().mapToLong(line -> line.words().size()).sum();
        if (found != wanted) {
            throw section.line()
                    .invalid("the section has " + found + " numbers, but " + this + " for " + nodes + " nodes needs "
                            + wanted + "; correct DIMENSION or EDGE_WEIGHT_FORMAT, or check that the file is whole");
        }
    }
}
