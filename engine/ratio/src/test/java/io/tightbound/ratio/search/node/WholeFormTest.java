package io.tightbound.ratio.search.node;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.ratio.model.FixedPointList;
import io.tightbound.ratio.model.LinearForm;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WholeFormTest {
    @Property(tries = 300, seed = "1")
    void isTheSameWithAndWithoutBigNumbers(@ForAll long seed, @ForAll boolean assignment) {
        SplittableRandom random = new SplittableRandom(seed);
        int side = 1 + random.nextInt(4);
        int factor = 1 + random.nextInt(6);
        int most = random.nextBoolean() ? 3 : Integer.MAX_VALUE / factor;
        int[] units = random.ints((long) side * side, -most, most)
                .map(unit -> unit * factor)
                .toArray();
        int decimals = random.nextInt(3);
        FixedPointList compact = new FixedPointList(units, decimals);
        BigDecimal constant = BigDecimal.valueOf((long) factor * random.nextInt(-most, most), decimals);
        int size = assignment ? side : 0;

        WholeForm quick = WholeForm.of(new LinearForm(constant, compact), size);
        WholeForm general = WholeForm.of(new LinearForm(constant, List.copyOf(compact)), size);

        assertThat(quick.unit()).isEqualByComparingTo(general.unit());
        assertThat(quick).usingRecursiveComparison().ignoringFields("unit").isEqualTo(general);
    }
}
