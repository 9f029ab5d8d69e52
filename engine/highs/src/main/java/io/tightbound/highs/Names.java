package io.tightbound.highs;

import java.util.Arrays;

/** Names such as {@code change_2_5_0}, kept as a stem and indices until an export needs the text. */
final class Names {
    private String[] stems = new String[16];
    private int[] ends = new int[16];
    private int[] indices = new int[16];
    private int count;

    void add(String stem, int... index) {
        if (count == stems.length) {
            stems = Arrays.copyOf(stems, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
        }
        int start = count == 0 ? 0 : ends[count - 1];
        if (start + index.length > indices.length) {
            indices = Arrays.copyOf(indices, 2 * (start + index.length));
        }
        System.arraycopy(index, 0, indices, start, index.length);
        stems[count] = stem;
        ends[count++] = start + index.length;
    }

    String get(int position) {
        StringBuilder name = new StringBuilder(stems[position]);
        for (int i = position == 0 ? 0 : ends[position - 1]; i < ends[position]; i++) {
            name.append('_').append(indices[i]);
        }
        return name.toString();
    }
}
