package io.tightbound.ratio.thesis;

/** The four models of Li 2020, sections 2.2 and 3.2. */
enum Variant {
    MMFP1(false, false, "McCormick products on each variable, for positive denominators"),
    MMFP2(false, true, "McCormick products on the denominators' bits, for positive denominators"),
    GMMFP1(true, false, "McCormick products on each variable, for denominators of either sign"),
    GMMFP2(true, true, "McCormick products on the denominators' bits, for denominators of either sign");

    final boolean signed;
    final boolean onBits;
    final String summary;

    Variant(boolean signed, boolean onBits, String summary) {
        this.signed = signed;
        this.onBits = onBits;
        this.summary = summary;
    }
}
