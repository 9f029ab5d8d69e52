package io.tightbound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.files.ReadSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A slip in a name never silently gives another instance. */
class NamesInTablesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "variable,Calm,Wet/Ridge,1,2/Vale,3,4",
                "variable,Calm,Wett/Ridge,1,2/Valley,3,4",
                "variable,ratio,value/Ridge,Calm,1/Vale,Wet,4"
            })
    void aNameSpeltInTwoWaysInTheTwoPartsOfARatioIsRefused(String denominators) throws IOException {
        write("numerators", "variable,Calm,Wet/Ridge,5,6/Valley,7,8");
        write("denominators", denominators);

        assertThatThrownBy(this::read).hasMessageContainingAll("denominators.csv", "only in the numerators table");
    }

    @Test
    void listedVariablesMayEachBeInOnePartOnly() throws IOException {
        write("variables", "name/Ridge/Valley");
        write("numerators", "variable,ratio,value/Ridge,Calm,5");
        write("denominators", "variable,ratio,value/Valley,Calm,3");

        JsonNode document = read();

        assertThat(document.findValues("coefficients")).hasToString("[[5,0], [0,3]]");
        assertThat(document.has("warnings")).isFalse();
    }

    @Test
    void aRowThatAWideTableLacksIsReadAsZerosWithAWarning() throws IOException {
        write("numerators", "variable,Calm/Ridge,5/Source: our own figures");
        write("denominators", "variable,Calm/Ridge,1");

        assertThat(read().get("warnings").toString()).contains("denominators.csv", "Source: our own", "read as 0");
    }

    @Test
    void theColumnOfNamesMayComeLast() throws IOException {
        write("numerators", "Wet,Calm,variable/6,5,Ridge/8,7,Valley");
        write("denominators", "variable,Calm,Wet/Ridge,1,2/Valley,3,4");

        assertThat(read().findValues("coefficients")).hasToString("[[6,8], [2,4], [5,7], [1,3]]");
    }

    @Test
    void unlistedNodesThatDifferOnlyInPunctuationGiveAWarning() throws IOException {
        write("edges", "from,to,dry/St Anne's,Mill,1/St Anne\u2019s,x1.11,1/Mill.,x11.1,1");
        write("weights", "weight/1");

        JsonNode document = read();

        assertThat(document.get("nodes").findValuesAsText("name"))
                .containsExactly("St Anne's", "Mill", "x1.11", "Mill.", "x11.1");
        assertThat(document.get("warnings")).singleElement().asString().contains("Mill.");
    }

    @Test
    void anEmptyCostIsRefusedWithItsCell() throws IOException {
        write("edges", "from,to,dry,wet/A,B,1,2/B,C,,4");
        write("weights", "weight/1/0");

        assertThatThrownBy(this::read).hasMessageContaining("edges.csv, cell C3");
    }

    private void write(String table, String rows) throws IOException {
        Files.writeString(folder.resolve(table + ".csv"), rows.replace('/', '\n'));
    }

    private JsonNode read() {
        return Examples.read(folder, ReadSettings.none());
    }
}
