package io.tightbound.core.tables;

/** What separates a number's whole part from its fraction. */
public enum DecimalMark {
    POINT,
    COMMA
}
