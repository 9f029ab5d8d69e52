package io.tightbound.schemas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {

    private static Study read(String fields) {
        return Study.read(Json.parse(("{'problem':'p'," + fields + "}").replace('\'', '"')), 1000);
    }

    private static List<String> ids(Study study) {
        return study.runs().stream().map(Study.Run::id).toList();
    }

    @Test
    void expandsGridsIntoLabelledClasses() {
        Study study = read("'parameters':[{'n':[6,9],'t':[3,4]},{'label':'big','n':[50,60],'t':8}]");

        assertThat(study.classes())
                .extracting(Study.InstanceClass::label)
                .containsExactly("n=6 t=3", "n=6 t=4", "n=9 t=3", "n=9 t=4", "big n=50", "big n=60");
        assertThat(study.classes().get(5).parameters()).hasToString("{\"n\":60,\"t\":8}");
    }

    @Test
    void aMethodsOptionsOverrideTheStudys() {
        Study study = read("'options':{'timeLimit':5},'methods':['auto',{'method':'m','timeLimit':9}]");

        assertThat(study.methods()).extracting(Study.Variant::label).containsExactly("auto", "m timeLimit=9");
        assertThat(study.methods())
                .extracting(variant -> variant.options().get("timeLimit").asInt())
                .containsExactly(5, 9);
    }

    @Test
    void hasARunForEveryClassSeedAndMethod() {
        Study study = read("'parameters':{'n':[1,2]},'seeds':3,'methods':['a','b']");

        assertThat(study.seeds()).containsExactly(1L, 2L, 3L);
        assertThat(ids(study)).hasSize(12).doesNotHaveDuplicates().allMatch(id -> id.startsWith(study.id() + "."));
    }

    @Test
    void theSameRequestInOtherWordsHasTheSameJobs() {
        Study first = read("'name':'x','parameters':{'n':[1,2],'t':[3,4]},'seeds':2");
        Study second = read("'seeds':2,'parameters':{'t':[3.0,4],'n':[1,2]},'name':'y'");

        assertThat(second.id()).isEqualTo(first.id());
        assertThat(ids(second)).containsExactlyInAnyOrderElementsOf(ids(first));
    }

    @Test
    void otherOptionsMakeOtherJobs() {
        assertThat(ids(read("'id':'s','options':{'timeLimit':1}")))
                .doesNotContainAnyElementsOf(ids(read("'id':'s','options':{'timeLimit':2}")));
    }

    @Test
    void anInstanceCarriesItsRunsEnvelope() {
        Study study = read("'id':'s','parameters':{'n':4},'seeds':[7]");
        Study.Run run = study.runs().get(0);

        ObjectNode instance =
                study.instance(run, Json.object().put("name", "generated").put("n", 4));

        assertThat(instance.toString().replace('"', '\''))
                .isEqualTo("{'id':'" + run.id()
                        + "','name':'n=4 seed 7','study':'s','problem':'p','options':{'method':'auto'},'n':4}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'seed':1 | seed | seeds",
                "'seeds':0 | seeds | 1 or more",
                "'seeds':[1,1] | seeds[1] | twice",
                "'seeds':9000000000000 | seeds | the limit is 1,000",
                "'seeds':200,'parameters':{'a':[1,2],'b':[1,2,3]} | parameters | 1,200 jobs",
                "'parameters':{'a':[]} | parameters.a | at least one",
                "'parameters':[{'a':1},{'a':1.0}] | parameters[1] | repeats",
                "'parameters':[3] | parameters[0] | an object",
                "'methods':[] | methods | at least one",
                "'methods':[{'k':1}] | methods[0].method | missing",
                "'methods':['a',{'method':'b','label':'a'}] | methods[1] | used twice",
                "'options':{'method':'a'} | options.method | methods",
                "'id':'' | id | 1 to 200"
            })
    void refusesABadRequestWithPlaceAndFix(String fields, String path, String fix) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> read(fields))
                .withMessageContaining(fix)
                .extracting(InvalidInputException::path)
                .isEqualTo(path);
    }
}
