package io.tightbound.lotsizing.price;

import java.util.Arrays;

/**
 * The labels of one state that no other beats. More stock never makes the rest of an itinerary dearer, since holding is
 * paid for when a unit is made. So a label is beaten by one that reaches every useful total and is no dearer at either
 * end of its piece: between the ends the one is linear and the other convex.
 */
final class Frontier {

    Label[] labels = new Label[8];
    int size;

    /** Offers a label; {@code top} is the largest useful total. */
    void offer(Label label, double top) {
        for (int at = 0; at < size; at++) {
            if (beats(labels[at], label, top)) {
                return;
            }
        }
        int kept = 0;
        for (int at = 0; at < size; at++) {
            if (!beats(label, labels[at], top)) {
                labels[kept++] = labels[at];
            }
        }
        if (kept == labels.length) {
            labels = Arrays.copyOf(labels, 2 * kept);
        }
        labels[kept] = label;
        size = kept + 1;
    }

    private static boolean beats(Label one, Label other, double top) {
        return one.cost() <= other.cost()
                && one.end() >= top
                && one.costOf(other.total()) <= other.cost()
                && one.costOf(other.end()) <= other.costOf(other.end());
    }
}
