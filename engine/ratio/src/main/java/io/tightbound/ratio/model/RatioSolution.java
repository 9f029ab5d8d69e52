package io.tightbound.ratio.model;

/** The indices of the selected variables. */
public record RatioSolution(int[] selected) {}
