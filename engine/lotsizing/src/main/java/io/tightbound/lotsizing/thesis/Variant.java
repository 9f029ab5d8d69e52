package io.tightbound.lotsizing.thesis;

import io.tightbound.core.input.Field;

/** One of the three-digit settings of Koçlar's Table 4.3: the formulation, its valid inequalities and its eliminations. */
record Variant(int digits) {

    /** The thesis's choice for its main experiments. */
    static final Variant BEST = new Variant(285);

    static Variant read(Field field) {
        String text = field.node().isNumber() || field.node().isTextual() ? field.text() : "";
        if (!text.matches("[12][0-8][05]")) {
            throw field.expected("three digits such as 285: 1 (inventory) or 2 (transportation), then 0 to 8 for the"
                    + " valid inequalities, then 0 or 5 for the elimination constraints");
        }
        return new Variant(Integer.parseInt(text));
    }

    boolean transportation() {
        return digits / 100 == 2;
    }

    /** Whether it has VI-1, VI-2 and so on. */
    boolean hasInequality(int number) {
        int setting = digits / 10 % 10;
        return switch (setting) {
            case 6 -> number <= 2;
            case 7 -> true;
            case 8 -> number == 1 || number == 5;
            default -> number == setting;
        };
    }

    boolean eliminates() {
        return digits % 10 == 5;
    }

    @Override
    public String toString() {
        return Integer.toString(digits);
    }
}
