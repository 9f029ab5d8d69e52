package io.tightbound.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Envelope;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubmissionTest {

    private static final Origin PLACE = new Origin(0, 7, 1_000, null);

    private static Submission read(String document, Origin origin) {
        return Submission.of(document.replace('\'', '"').getBytes(UTF_8), origin);
    }

    private static String content(String document) {
        return read(document, PLACE).content();
    }

    @Test
    void findsTheLabelsAtTheTopOnly() {
        Submission found = read(
                "{'items':[{'id':'x','name':'y','method':'z'}],'options':{'seed':1,'method':'oa1'},"
                        + "'other':{'method':'no'},'id':'a','name':'b','study':'c','problem':'d'}",
                PLACE);

        assertThat(found).isEqualTo(new Submission("a", found.content(), "b", "c", "d", "oa1"));
    }

    @Test
    void prefersTheDocumentsIdToTheHeaders() {
        Origin headed = new Origin(0, 7, 1_000, "header");

        assertThat(read("{'id':42}", headed).id()).isEqualTo("42");
        assertThat(read("{}", headed).id()).isEqualTo("header");
    }

    @Test
    void derivesTheSameIdOnRedeliveryAndANewOneOnRepublication() {
        String id = read("{}", PLACE).id();

        assertThat(read("{}", new Origin(0, 7, 1_000, null)).id()).isEqualTo(id);
        assertThat(read("{}", new Origin(0, 8, 1_000, null)).id()).isNotEqualTo(id);
        assertThat(read("{}", new Origin(0, 7, 2_000, null)).id()).isNotEqualTo(id);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "[1", "{'a':[", "{'id':' '}", "{'id':'a\\u0000'}", "{'id':[]}", "{'a':1e99999999999}"
            })
    void givesAnyBytesAUsableId(String document) {
        assertThat(read(document, PLACE).id()).matches("[0-9a-f]{20}");
    }

    @Test
    void survivesEndlessNestingAndAMissingValue() {
        assertThat(read("{'id':'deep','a':" + "[".repeat(100_000), PLACE).id()).isEqualTo("deep");
        assertThat(Submission.of(null, PLACE)).isEqualTo(read("", PLACE));
    }

    @Test
    void noDamageMakesItThrowOrDisagreeWithTheEngine() {
        byte[] whole = "{\"a\":[1.5e3,-0,NaN,{\"b\":null}],\"id\":12,\"options\":{\"method\":\"m\"}}".getBytes(UTF_8);
        Random random = new Random(1);
        int parsed = 0;
        for (int round = 0; round < 5000; round++) {
            byte[] damaged = Arrays.copyOf(whole, round % 4 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                byte wild = (byte) (random.nextBoolean() ? 0 : random.nextInt());
                damaged[random.nextInt(damaged.length)] = round % 3 == 0 ? wild : whole[random.nextInt(whole.length)];
            }
            String id = Submission.of(damaged, PLACE).id();
            assertThat(Ids.isValid(id)).isTrue();
            try {
                assertThat(Envelope.id(Json.parse(damaged))).isIn(null, id);
                parsed++;
            } catch (InvalidInputException rejected) {
                // Most damage leaves no document to compare with.
            }
        }
        assertThat(parsed).isGreaterThan(100);
    }

    @Test
    void keepsTheIdOfABrokenDocument() {
        assertThat(read("{'a':NaN,'id':'mine','b':[1,", PLACE).id()).isEqualTo("mine");
    }

    @Test
    void contentIgnoresSpacingOrderSpellingAndLabels() {
        assertThat(content("{'id':'a','name':'x','p':100,'q':{'r':0.50,'s':[1,2]}}"))
                .isEqualTo(content("{ 'q': {'s': [1.0, 2], 'r': 5e-1}, 'p': 1e2, 'name': 'y' }"));
    }

    @Test
    void contentSeesEveryOtherDifference() {
        Stream<String> documents = Stream.of(
                "{'a':[1,2]}",
                "{'a':[2,1]}",
                "{'a':[12]}",
                "{'a':[[1],2]}",
                "{'a':['1',2]}",
                "{'a':['1,2']}",
                "{'b':[1,2]}",
                "{'a':[1,2]} 3",
                "{'a':[1,2.00000000000000000001]}",
                "{'a':{'name':1}}",
                "{'a':{'name':2}}");

        assertThat(documents.map(SubmissionTest::content)).doesNotHaveDuplicates();
    }

    @Test
    void aRefusalOfTheLongestIdHasAValidIdOfItsOwn() {
        Submission longest = read("{'id':'" + "x".repeat(Ids.MAX_LENGTH) + "'}", PLACE);

        assertThat(longest.refusalId()).matches("x{191}~[0-9a-f]{8}");
    }
}
