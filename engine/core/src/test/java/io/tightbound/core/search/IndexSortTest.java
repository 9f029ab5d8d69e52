package io.tightbound.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IndexSortTest {
    @Property(tries = 200, seed = "1")
    void risingAndFallingKeepEqualKeysInOrder(@ForAll long seed, @ForAll @IntRange(max = 150) int size) {
        double[] keys = keys(seed, size);

        assertThat(IndexSort.rising(keys)).isEqualTo(sorted(size, Comparator.comparingDouble(i -> keys[i])));
        assertThat(IndexSort.falling(keys)).isEqualTo(sorted(size, Comparator.comparingDouble(i -> -keys[i])));
    }

    @Property(tries = 100, seed = "2")
    void sortOrdersOnlyItsRange(@ForAll long seed, @ForAll @IntRange(min = 2, max = 150) int size) {
        double[] keys = keys(seed, size);
        int[] indices = IndexSort.identity(size);
        IndexSort.sort(indices, 1, size - 1, keys);

        assertThat(indices).startsWith(0).endsWith(size - 1).doesNotHaveDuplicates();
        assertThat(Arrays.stream(indices, 1, size - 1).mapToDouble(i -> keys[i]).toArray())
                .isSorted();
    }

    private static double[] keys(long seed, int size) {
        return new SplittableRandom(seed).ints(size, -9, 9).asDoubleStream().toArray();
    }

    private static int[] sorted(int size, Comparator<Integer> order) {
        return IntStream.range(0, size).boxed().sorted(order).mapToInt(i -> i).toArray();
    }
}
