package io.tightbound.pages.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawingTest {

    @Test
    void textAndAttributesAreEscaped() {
        String name = "<a href=\"x\">&" + (char) 0 + (char) 0xD800 + "😀";
        String escaped = "&lt;a href=&quot;x&quot;&gt;&amp; " + (char) 0xFFFD + "😀";

        assertThat(new Markup().open("p", "title", name, "id", "").text(name).html())
                .isEqualTo("<p title=\"" + escaped + "\">" + escaped + "</p>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -0.0                | 0
            -123456             | -123,456
            1234567.89          | 1,234,568
            0.30000000000000004 | 0.3
            999999.96           | 1,000,000
            1.5e-9              | 1.5e-9
            -2.5e30             | -2.5e30
            """)
    void numbersAreGroupedAndRounded(double value, String shown) {
        assertThat(Format.number(value)).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.0201, 2.1%", "0.07, 7%", "1e-12, 1e-10%"})
    void aGapIsNeverUnderstated(double gap, String shown) {
        assertThat(Format.gap(gap)).isEqualTo(shown);
    }

    @Test
    void aShortenedNameKeepsItsEndAndWholeCharacters() {
        assertThat(Format.shortened("😀".repeat(20) + " 17", 9)).isEqualTo("😀😀😀😀😀… 17");
    }

    @Test
    void ticksAreRoundAndToldApart() {
        assertThat(Scale.between(0, 0.7).ticks())
                .extracting(Scale.Tick::label)
                .containsExactly("0", "0.2", "0.4", "0.6");
        assertThat(Scale.between(1e6, 1e6 + 0.025).ticks())
                .extracting(Scale.Tick::label)
                .startsWith("1,000,000", "1,000,000.005");
        assertThat(Scale.around(-Double.MAX_VALUE, Double.MAX_VALUE).ticks()).isEmpty();
    }

    @Test
    void aMapHasOneScaleOnBothAxes() {
        Atlas atlas = new Atlas(List.of(new Point(0, 0), new Point(100, 0)));
        Point step = atlas.at(new Point(60, 10));

        assertThat(atlas.markup("map").html()).contains("aspect-ratio:2.20;");
        assertThat(Format.coordinate((0.5 - step.y()) / (step.x() - 0.5))).isEqualTo("2.20");
    }

    @Test
    void namesThatWouldOverlapAreLeftOut() {
        Atlas atlas = new Atlas(List.of(new Point(0, 0)));
        for (int name = 0; name < 20; name++) {
            atlas.name(new Point(0, 0), 5, "Place " + name, "place");
        }

        assertThat(atlas.markup("map").html())
                .contains(">Place 0<", ">Place 1<")
                .doesNotContain(">Place 8<");
    }
}
