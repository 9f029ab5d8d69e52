package io.tightbound.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class DivisorsTest {
    @Property(tries = 300, seed = "1")
    void agreesWithBigInteger(@ForAll @LongRange long known, @ForAll @LongRange long value) {
        BigInteger expected = BigInteger.valueOf(known).gcd(BigInteger.valueOf(value));

        assertThat(Divisors.gcd(known, value)).isEqualTo(expected.longValueExact());
    }
}
