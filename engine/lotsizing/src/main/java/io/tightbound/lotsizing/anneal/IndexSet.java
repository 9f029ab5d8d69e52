package io.tightbound.lotsizing.anneal;

/** A set of small numbers that is listed and cleared in time proportional to its size. */
final class IndexSet {

    private final boolean[] member;
    private final int[] members;
    private int size;

    IndexSet(int range) {
        member = new boolean[range];
        members = new int[range];
    }

    boolean add(int index) {
        if (member[index]) {
            return false;
        }
        member[index] = true;
        members[size++] = index;
        return true;
    }

    boolean contains(int index) {
        return member[index];
    }

    int size() {
        return size;
    }

    int get(int at) {
        return members[at];
    }

    void clear() {
        while (size > 0) {
            member[members[--size]] = false;
        }
    }
}
