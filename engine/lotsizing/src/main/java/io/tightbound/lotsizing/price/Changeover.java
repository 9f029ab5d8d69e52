package io.tightbound.lotsizing.price;

/** A column of the master problem: how often a period changes from one state to an item. */
record Changeover(int period, int from, int to) {}
