package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.NOON;
import static io.tightbound.reporter.store.Events.run;
import static io.tightbound.reporter.store.Events.study;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tightbound.core.Sense;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(Stores.Shared.class)
class StudyStoreTest {

    private static final String TWO_BY_TWO = "{'id':'s','problem':'p','seeds':2,'methods':['slow','auto']}";

    @Test
    void summarisesEachMethodAgainstTheBestKnown(Stores stores) {
        Event.StudyRequested study = study(TWO_BY_TWO, Sense.MINIMISE);
        stores.write(
                run(
                        study,
                        0,
                        "{'status':'feasible','objective':110,'bound':88,'gap':0.2,'seconds':3,"
                                + "'statistics':{'rootBound':50,'iterations':10}}"),
                run(study, 1, "{'status':'optimal','objective':100,'bound':100,'gap':0,'seconds':0}"),
                run(
                        study,
                        2,
                        "{'status':'optimal','objective':200,'bound':200,'gap':0,'seconds':8,"
                                + "'statistics':{'rootBound':180,'iterations':20}}"));
        stores.write(study);
        StudyStore.Summary slow = stores.studies.summaries("s").get(0);
        assertThat(slow.method()).isEqualTo("slow");
        assertThat(List.of(slow.runs(), slow.finished(), slow.proved(), slow.withSolution(), slow.contradictions()))
                .containsExactly(2L, 2L, 1L, 2L, 0L);
        assertThat(slow.seconds()).isCloseTo(Math.sqrt(4 * 9) - 1, within(1e-12));
        assertThat(slow.gap()).isCloseTo(0.1, within(1e-12));
        assertThat(slow.rootGap()).isCloseTo((0.5 + 0.1) / 2, within(1e-12));
        assertThat(slow.iterations()).isEqualTo(15);
        assertThat(slow.deviation()).isCloseTo(0.05, within(1e-12));
        assertThat(stores.studies.find("s").orElseThrow())
                .extracting(StudyStore.State::status, StudyStore.State::finished)
                .containsExactly("running", 3L);
        assertThat(stores.studies.lacksJobs("s")).isTrue();

        stores.write(run(study, 3, "{'status':'failed','seconds':100}"));
        StudyStore.Summary auto = stores.studies.summaries("s").get(1);
        assertThat(auto.errors()).isOne();
        assertThat(auto.seconds()).isZero();
        assertThat(stores.studies.list(0, 10))
                .extracting(StudyStore.State::status)
                .containsExactly("finished");
        assertThat(stores.studies.lacksJobs("s")).isFalse();
    }

    @Test
    void theBestKnownOfAProfitIsTheLargest(Stores stores) {
        Event.StudyRequested study = study(TWO_BY_TWO, Sense.MAXIMISE);
        stores.write(
                study,
                run(study, 0, "{'status':'feasible','objective':90}"),
                run(study, 1, "{'status':'feasible','objective':100}"));
        assertThat(stores.view(
                        "select best_known, deviation from tightbound.study_runs where seed = 1 order by position"))
                .containsExactly("(100,0.1)", "(100,0)");
    }

    @ParameterizedTest
    @CsvSource({
        "MINIMISE, optimal,    100,  100,  optimal,    100.00001, 100.00001, false",
        "MINIMISE, optimal,    100,  100,  optimal,    101,       101,       true",
        "MINIMISE, feasible,   120,  90,   unknown,    null,      110,       false",
        "MINIMISE, feasible,   100,  null, unknown,    null,      110,       true",
        "MAXIMISE, feasible,   100,  null, unknown,    null,      110,       false",
        "MAXIMISE, feasible,   120,  130,  unknown,    null,      110,       true",
        "MINIMISE, infeasible, null, null, feasible,   100,       null,      true",
        "MINIMISE, infeasible, null, null, unknown,    null,      5,         false",
        "MINIMISE, unbounded,  null, null, unknown,    null,      5,         true",
        "MINIMISE, unbounded,  null, null, feasible,   5,         null,      false",
        "MINIMISE, unbounded,  null, null, infeasible, null,      null,      true"
    })
    void bothSidesOfAContradictionAreFlagged(
            Sense sense,
            String status,
            String objective,
            String bound,
            String otherStatus,
            String otherObjective,
            String otherBound,
            boolean contradicts,
            Stores stores) {
        Event.StudyRequested study = study(TWO_BY_TWO, sense);
        String result = "{'status':'%s','objective':%s,'bound':%s}";
        stores.write(
                study,
                run(study, 0, result.formatted(status, objective, bound)),
                run(study, 1, result.formatted(otherStatus, otherObjective, otherBound)),
                run(study, 2, result.formatted("optimal", 7, 7)));
        assertThat(stores.studies.runs("s"))
                .extracting(StudyStore.Run::contradicts)
                .containsExactly(contradicts, contradicts, false, false);
    }

    @Test
    void anIdIsAdmittedForOneStudy(Stores stores) {
        assertThat(stores.events.admit(study(TWO_BY_TWO, Sense.MINIMISE))).isEqualTo(Admission.NEW);
        assertThat(stores.events.admit(study(TWO_BY_TWO, Sense.MINIMISE))).isEqualTo(Admission.REPEATED);
        assertThat(stores.events.admit(study("{'id':'s','problem':'p'}", Sense.MINIMISE)))
                .isEqualTo(Admission.TAKEN);
        assertThat(stores.studies.runs("s")).hasSize(4);
    }

    @Test
    void theGeneratorsRefusalEndsAStudy(Stores stores) {
        String refusal = "{'id':'s','study':'s','status':'rejected','error':{'path':'problem','message':'unknown'}}";
        stores.write(study(TWO_BY_TWO, Sense.MINIMISE), Events.finished(NOON, null, Events.json(refusal)));
        StudyStore.State state = stores.studies.find("s").orElseThrow();
        assertThat(state.status()).isEqualTo("rejected");
        assertThat(state.error().path()).isEqualTo("problem");
    }
}
