package io.tightbound.owatree.exchange;

import io.tightbound.core.search.IndexSort;
import io.tightbound.owatree.convex.ConvexOwa;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear form that is nearly 0 on every good tree. Let d be a tree's image less the limit, in each entry, and s a
 * slack with λ·d ≥ -s for the multipliers λ. A tree within the limit has μ·d ≤ 0 for all μ in the permutahedron. So if
 * λ + up × form and λ - down × form are multiples of such points, the tree's offset on this axis is at most s. The
 * offset is up × form·d if that is positive, and otherwise -down × form·d.
 */
record Axis(double[] form, double up, double down) {
    private static final int MOST = 12;
    /** Under a plain maximum any rate upward is right. */
    private static final double STEEP = 1e30;

    /** The length of the form's range for each unit of slack. */
    double window() {
        return 1 / up + 1 / down;
    }

    /** One entry of d, under a plain maximum. Any vector with no negative entry is then a multiple of a valid μ. */
    static Axis ofMaximum(double[] multipliers, int entry) {
        double[] form = new double[multipliers.length];
        form[entry] = 1;
        return new Axis(form, STEEP, Math.max(0, multipliers[entry]));
    }

    /** Axes for the entries whose multipliers are freest to move. */
    static List<Axis> around(double[] multipliers, ConvexOwa average) {
        int size = multipliers.length;
        double[] tightness = new double[size];
        for (int i = 0; i < size; i++) {
            tightness[i] = Math.max(average.weight(size - 1) - multipliers[i], multipliers[i] - average.weight(0));
        }
        int[] freest = IndexSort.rising(tightness);
        List<Axis> axes = new ArrayList<>();
        for (int rank = 0; rank < Math.min(MOST, size); rank++) {
            Axis axis = along(contrast(freest[rank], freest, multipliers, average), multipliers, average);
            if (Math.min(axis.up, axis.down) > 1e-6 && axis.form[freest[rank]] == 1) {
                axes.add(axis);
            }
        }
        return axes;
    }

    /**
     * A share κ such that a good tree's offsets, each less κs and never below 0, add up to at most (1 - κ)s. That always
     * holds for 1, and under a plain maximum for 0. If the permutahedron is a box, let no axis use more than κ of the
     * room of any multiplier but its own. Then the steps of m axes, divided by 1 + κ(m - 1), fit in the box together,
     * so any m offsets add up to at most s + κ(m - 1)s.
     */
    static double deadZone(List<Axis> axes, double[] multipliers, ConvexOwa average) {
        double share = average.boxed() ? 0 : 1;
        for (Axis axis : axes) {
            for (int i = 0; i < multipliers.length; i++) {
                if (axis.form[i] < 0) {
                    double below = multipliers[i] - average.weight(multipliers.length - 1);
                    double above = average.weight(0) - multipliers[i];
                    double used = -axis.form[i] * Math.max(axis.up / below, axis.down / above);
                    share = below > 0 && above > 0 ? Math.max(share, used) : 1;
                }
            }
        }
        return Math.min(1, share);
    }

    /** One entry less a mean of the others, in which each counts by how far the two multipliers can be traded. */
    private static double[] contrast(int own, int[] freest, double[] multipliers, ConvexOwa average) {
        double[] form = new double[multipliers.length];
        for (int rank = 0; rank < Math.min(MOST, form.length); rank++) {
            int other = freest[rank];
            if (other != own) {
                double[] trade = new double[form.length];
                trade[own] = 1;
                trade[other] = -1;
                Axis pair = along(trade, multipliers, average);
                double room = Math.min(pair.up, pair.down);
                form[other] = room > 1e-6 ? -room : 0;
                form[own] -= form[other];
            }
        }
        double length = Math.max(form[own], 1e-9);
        for (int i = 0; i < form.length; i++) {
            form[i] /= length;
        }
        return form;
    }

    /** The axis of a form whose entries add up to 0. */
    private static Axis along(double[] form, double[] multipliers, ConvexOwa average) {
        double[] wall = new double[form.length];
        double[] reverse = new double[form.length];
        for (int i = 0; i < form.length; i++) {
            reverse[i] = -form[i];
        }
        return new Axis(
                form,
                average.longestStep(multipliers, form, 1, wall),
                average.longestStep(multipliers, reverse, 1, wall));
    }
}
