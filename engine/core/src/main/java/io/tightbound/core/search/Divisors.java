package io.tightbound.core.search;

/** Euclid's algorithm, for finding the unit of which all of an instance's numbers are multiples. */
public final class Divisors {
    private Divisors() {}

    /** The greatest common divisor of two numbers that are 0 or more. It is quickest with the divisor so far first. */
    public static long gcd(long known, long value) {
        if (known == 1) {
            return 1;
        }
        long divisor = value;
        long rest = known;
        while (rest != 0) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        return divisor;
    }
}
