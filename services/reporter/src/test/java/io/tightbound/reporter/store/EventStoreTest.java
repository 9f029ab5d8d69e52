package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.NOON;
import static io.tightbound.reporter.store.Events.advanced;
import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.submitted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Progress;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class EventStoreTest {

    private static final String TREE = "{'problem':'owa-tree','name':'Fibre ring','nodes':3}";
    private static final String OTHER_TREE = "{'problem':'owa-tree','nodes':4}";
    private static final String PROVED = "{'status':'optimal','objective':23,'bound':23,'gap':0,'seconds':2.5}";

    @Test
    void aJobIsTheSameInAnyOrderOfItsEventsAndWithRepeats(Stores stores) {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            Event.Submitted job = submitted("job-" + trial, TREE);
            List<Event> once = List.of(
                    job,
                    advanced(job, 0.1, Stage.PRESOLVE, null, null),
                    advanced(job, 1, Stage.MILP, 30.0, 20.0),
                    finished(job, PROVED));
            List<Event> events = new ArrayList<>(once);
            events.addAll(once);
            Collections.shuffle(events, random);
            int ended = 0;
            for (int from = 0; from < events.size(); ) {
                int to = Math.min(events.size(), from + 1 + random.nextInt(4));
                ended += stores.events.write(events.subList(from, to)).ended().size();
                from = to;
            }
            assertThat(ended).isOne();
            assertThat(stores.jobs.find(job.id()))
                    .contains(new JobSummary(
                            job.id(),
                            "Fibre ring",
                            null,
                            "owa-tree",
                            "auto",
                            "optimal",
                            null,
                            23.0,
                            23.0,
                            0.0,
                            2.5,
                            false,
                            NOON,
                            NOON.plusSeconds(5),
                            null));
            assertThat(stores.jobs.progress(job.id()))
                    .extracting(Progress::seconds)
                    .containsExactly(0.1, 1.0);
            assertThat(stores.jobs.instance(job.id())).contains(job.document());
        }
        assertThat(stores.view("select id from tightbound.results")).hasSize(12);
    }

    @Test
    void anOpenJobShowsItsLatestValuesAndIsNoResult(Stores stores) {
        Event.Submitted job = submitted("a", TREE);
        stores.write(advanced(job, 2, Stage.MILP, 40.0, 30.0));
        stores.write(advanced(job, 1, Stage.HEURISTIC, 50.0, null), job);
        assertThat(stores.view("select status, stage, objective, bound, gap, seconds from tightbound.jobs"))
                .containsExactly("(running,milp,40,30,0.25,2)");
        assertThat(stores.view("select id from tightbound.results")).isEmpty();
    }

    @Test
    void aJobBetweenStagesCountsAsQueuedForTheNext(Stores stores) {
        Event.Submitted job = submitted("a", TREE);
        Event.Advanced handedOn = new Event.Advanced(NOON, null, new Progress("a", 1, Stage.MILP, 9.0, null), true);
        stores.write(job, submitted("b", TREE), advanced(job, 0.5, Stage.HEURISTIC, 9.0, null), handedOn);
        assertThat(stores.view("select * from tightbound.queue"))
                .containsExactlyInAnyOrder("(presolve,queued,1)", "(milp,queued,1)");
        assertThat(stores.view("select stage from tightbound.progress")).containsExactly("(heuristic)");
    }

    @Test
    void theFirstResultStands(Stores stores) {
        Event.Submitted job = submitted("a", TREE);
        stores.write(finished(job, "{'status':'cancelled','objective':30}"), finished(job, PROVED));
        stores.write(finished(job, PROVED), advanced(job, 9, Stage.MILP, 23.0, 23.0));
        assertThat(stores.view("select id, status, objective from tightbound.results"))
                .containsExactly("(a,cancelled,30)");
    }

    @Test
    void aResultIsNeverPairedWithARivalsInstance(Stores stores) {
        Event.Submitted loser = submitted("a", TREE);
        Event.Submitted winner = submitted("a", OTHER_TREE);
        stores.write(loser);
        stores.write(finished(winner, PROVED));
        assertThat(stores.jobs.instance("a")).isEmpty();
        stores.write(winner);
        assertThat(stores.jobs.instance("a")).contains(winner.document());
    }

    @Test
    void aLaterResultForOtherContentIsStoredAsARejection(Stores stores) {
        Event.Submitted first = submitted("a", TREE);
        Event.Submitted rival = submitted("a", OTHER_TREE);
        stores.write(first, finished(first, PROVED));
        stores.write(rival, advanced(rival, 1, Stage.MILP, 5.0, 5.0), finished(rival, "{'status':'infeasible'}"));
        assertThat(stores.view("select id, status, error ->> 'path' from tightbound.results order by id"))
                .containsExactly("(a,optimal,)", "(" + rival.submission().refusalId() + ",rejected,id)");
        assertThat(stores.jobs.progress("a")).isEmpty();
        assertThat(stores.jobs.instance("a")).contains(first.document());
    }

    @Test
    void anIdIsAdmittedForOneContent(Stores stores) {
        assertThat(stores.events.admit(submitted("a", TREE))).isEqualTo(Admission.NEW);
        assertThat(stores.events.admit(submitted("a", "{'nodes': 3.0, 'problem': 'owa-tree'}")))
                .isEqualTo(Admission.REPEATED);
        assertThat(stores.events.admit(submitted("a", OTHER_TREE))).isEqualTo(Admission.TAKEN);
    }

    @Test
    void anAdmittedJobStaysInTheOutboxUntilItIsSeenOnTheTopic(Stores stores) {
        stores.events.admit(submitted("seen", TREE));
        stores.events.admit(submitted("lost", TREE));
        stores.write(submitted("seen", TREE));
        assertThat(stores.jobs.unpublished(Duration.ZERO, 10)).containsExactly("lost");
        assertThat(stores.jobs.unpublished(Duration.ofHours(1), 10)).isEmpty();
    }

    @Test
    void textThatPostgresRefusesIsReplacedInColumnsAndKeptInDocuments(Stores stores) {
        Event.Submitted job = submitted("a", "{'problem':'\\u0000','items':[{'name':'\\u0000\\udc00'}]}");
        Event.Finished result = finished(
                job,
                "{'status':'rejected','error':{'path':'\\u0000','message':'c:\\\\u0000 \\ud83d\\ude00 \\ud800'},"
                        + "'warnings':['\\\\\\u0000'],'name':'a\\u0000b\\ud800','reason':'\\u0000'}");
        stores.write(job, result);
        JobSummary stored = stores.jobs.find("a").orElseThrow();
        assertThat(stored.name()).isEqualTo("a\uFFFDb\uFFFD");
        assertThat(stored.error().message()).isEqualTo("c:\\u0000 \uD83D\uDE00 \uFFFD");
        assertThat(Json.read(stores.jobs.result("a").orElseThrow(), JsonNode.class))
                .isEqualTo(result.document());
        assertThat(stores.jobs.find("\0")).isEmpty();
    }

    @Test
    void anyBytesAreStoredAsAnInstance(Stores stores) {
        List<String> documents = List.of("", "\0\0\0", "[1]", "{'a':[{'b':[", "{'a':[NaN]}", "{'a':[1e999999]}");
        for (String document : documents) {
            Event.Submitted job = submitted("job " + documents.indexOf(document), document);
            stores.write(job);
            assertThat(stores.jobs.instance(job.id())).contains(job.document());
        }
    }

    @Test
    void aValueThatCanNeverBeStoredIsToldFromAnOutageAndStoresNothing(Stores stores) {
        Event.Submitted job = submitted("a", TREE);
        Event.Finished absurd = finished(
                NOON,
                null,
                Events.json("{'id':'a','status':'optimal'}")
                        .put("solution", new BigDecimal("1.00000000000000000001e-99999")));
        assertThatThrownBy(() -> stores.write(job, absurd))
                .isInstanceOfSatisfying(
                        StoreException.class, e -> assertThat(e.causedByData()).isTrue());
        assertThat(stores.jobs.find("a")).isEmpty();
    }

    @Test
    void aRefusedRecordIsStoredOnce(Stores stores) {
        Event.Refused refused = new Event.Refused(NOON, "results-0-7", "no\0id", "\0x".getBytes(UTF_8));
        stores.write(refused, refused);
        assertThat(stores.view("select origin, reason, encode(excerpt, 'hex') from tightbound.refused_records"))
                .containsExactly("(results-0-7,no\uFFFDid,0078)");
    }
}
