package io.tightbound;

import static io.tightbound.Examples.ENGINE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.Json;
import io.tightbound.core.tables.TableSettings;
import io.tightbound.files.Input;
import io.tightbound.files.InstanceReader;
import io.tightbound.files.ReadSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really save them give the clean file's instance, or a message with the cell. */
class SavedFilesTest {
    private static final String ZONES = "name,demand,x,y\nZürich,1200.5,0,0\nBern,7,3,-4\n";
    private static final String CLEAN =
            "[{\"name\":\"Zürich\",\"demand\":1200.5,\"x\":0,\"y\":0},{\"name\":\"Bern\",\"demand\":7,\"x\":3,\"y\":-4}]";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFname,demand,x,y\r\nZürich,1200.5,0,0\r\nBern,7,3,-4\r\n\r\n",
                "name;demand;x;y\nZürich;1.200,5;0;0\nBern;7;3;-4",
                "sep=|\nname|demand|x|y\nZürich|1'200.5|0|0\nBern|7|3|(4)",
                "Zone Name\tPopulation (2020)\tX\tY\tnote\n Zürich \t1\u00A0200,50\t0\t0\tbig, old\nBern\t700%\t3\t\u22124\t",
                "Zones, as of May\n\n,,,\nY,x,Demand,name\n0,0,\"1,200.5\",Zürich\n,,,\n-4,3,7.0,Bern",
                ",name,demand,x,y\n0,Zürich,1.2005E3,0,0\n1,Bern,$7,3,-4"
            })
    void spellingAndLayoutDoNotChangeATable(String text) throws IOException {
        assertThat(read("zones.csv", text.getBytes(StandardCharsets.UTF_8)).get("zones"))
                .hasToString(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void norDoesItsEncodingOrCompression(String encoding) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(ZONES.getBytes(encoding));
        }

        JsonNode document = read("zones.csv.gz", packed.toByteArray());

        assertThat(document.get("zones")).hasToString(CLEAN);
        assertThat(document.has("warnings")).as("a code page is a guess").isEqualTo(encoding.startsWith("windows"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name;demand;x;y/A;1.234;0;0 | cell B2 | --decimal
            name,demand,x,y/A,"1,234",0,0 | cell B2 | --decimal
            name,demand,x,y/A,1,234,0,5 | cell E2 | no header
            name,demand,x,y/A,n.a.,0,0 | cell B2 | found "n.a."
            name,demand,x,y/A,,0,0 | cell B2 | empty
            name,demand,x,y/A,1,0,0/B,-3,0,0 | cell B3 (zones[1].demand) | found -3
            name,demand,x,y/A,1,0,0/Total,1,, | cell A3 | totals
            name,demand,x,y,congstion/A,1,0,0,2 | cell E1 | did you mean "congestion"
            name,demand,x,y,Demand/A,1,0,0,2 | cell E1 | repeats
            name,people,x,y/A,1,0,0 | row 1 | --column demand=HEADER
            name,demand,x,y/"A,1,0,0 | row 2 | quote
            """)
    void whatIsWrongOrAmbiguousIsRefusedWithItsCell(String rows, String place, String cause) {
        assertThatThrownBy(() -> read("zones.csv", rows.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
                .hasMessageContainingAll("zones.csv, " + place, cause);
    }

    @Test
    void aListOfDistancesAloneIsAnInstanceAndItsIdsStayText() throws IOException {
        Files.writeString(
                folder.resolve("network.csv"),
                "distance,name,Place,demand\n5,S1,01.10,3\n6,S1,01.1,4\n7,S2,01.10,3\n1,S2,01.1,4\n");
        TableSettings columns = new TableSettings(Map.of("site", "name", "zone", "Place"), null);

        JsonNode document = Examples.read(folder, new ReadSettings(Json.object().put("p", 1), null, columns, null));

        assertThat(document.get("zones").findValuesAsText("name")).containsExactly("01.10", "01.1");
        assertThat(ENGINE.solve(document).objective()).isEqualTo(25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "item,w1,w2\nA,1,2\nB,,4",
                "Forecast\nweek,b,a\nW2,4,2\nW1,0,1",
                "w2,item,w1,remark\n2,A,1,rush\n4,B,0,",
                ",item,w1,w2\n0,A,1,2\n1,B,-,4",
                "Product,Week,Qty\nB,w2,4\nA,w1,1\nA,w2,2"
            })
    void aMatrixMayBeWideEitherWayRoundOrLong(String demand) throws IOException {
        Files.writeString(folder.resolve("Plant - Products.csv"), "name,holding cost\nA,1\nB,2");
        Files.writeString(folder.resolve("export.csv"), "week,capacity\nw1,9\nw2,9");
        Files.writeString(folder.resolve("demand (1).csv"), demand);

        assertThat(Examples.read(folder, ReadSettings.none()).get("items").findValues("demand"))
                .hasToString("[[1,2], [0,4]]");

        Path failedExport = Files.writeString(folder.resolve("changeover time.csv"), "");
        assertThatThrownBy(() -> Examples.read(folder, ReadSettings.none())).hasMessageContaining("table is empty");

        Files.delete(failedExport);
        Files.writeString(folder.resolve("changover cost.csv"), ",A,B\nA,0,5\nB,7,0");
        assertThatThrownBy(() -> Examples.read(folder, ReadSettings.none()))
                .hasMessageContaining("did you mean \"changeoverCost\"");
    }

    @Test
    void aStrayByteInUtf8IsNotTakenForACodePage() {
        byte[] damaged = ZONES.replace("Bern", "Bérn").getBytes(StandardCharsets.UTF_8);
        damaged[damaged.length - 9] = (byte) 0xE9;

        assertThatThrownBy(() -> read("zones.csv", damaged)).hasMessageContaining("line 3 is not UTF-8");
    }

    @Test
    void oneBadLineOrFileDoesNotStopTheOthers() throws IOException {
        Files.writeString(folder.resolve("a.jsonl"), "{\"id\": 1}\n\n{oops\n{\"name\": \"own\"}");
        Files.write(folder.resolve("b.png"), new byte[] {1, 0, 0, 2, 3});
        List<Input> inputs = new ArrayList<>();

        new InstanceReader(ENGINE, ReadSettings.none())
                .read(List.of(folder.resolve("absent.json"), folder), inputs::add);

        assertThat(inputs.stream()
                        .map(input -> input instanceof Input.Document found
                                ? found.json().get("name").asText()
                                : "refused"))
                .containsExactly("refused", "a", "refused", "own", "refused");
        assertThat(((Input.Unreadable) inputs.get(2)).refusal().path()).contains("a.jsonl, line 3, column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"big.xlsx", "big.json.gz"})
    void anArchiveMayNotUnpackPastTheLimit(String name) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        boolean zip = name.endsWith("xlsx");
        try (OutputStream out = zip ? new ZipOutputStream(packed) : new GZIPOutputStream(packed)) {
            if (out instanceof ZipOutputStream archive) {
                archive.setLevel(1);
                archive.putNextEntry(new ZipEntry("[Content_Types].xml"));
            }
            for (int megabyte = 0; megabyte <= (zip ? 256 : 64); megabyte++) {
                out.write(new byte[1 << 20]);
            }
        }

        assertThatThrownBy(() -> read(name, packed.toByteArray()))
                .hasMessageContaining("TIGHTBOUND_MAX_DOCUMENT_BYTES");
    }

    private JsonNode read(String name, byte[] content) throws IOException {
        ObjectNode overrides =
                Json.object().put("problem", "congested-p-median").put("p", 1);
        return Examples.read(Files.write(folder.resolve(name), content), ReadSettings.overriding(overrides));
    }
}
