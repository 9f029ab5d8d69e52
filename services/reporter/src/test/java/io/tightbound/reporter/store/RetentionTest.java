package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.NOON;
import static io.tightbound.reporter.store.Events.advanced;
import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.json;
import static io.tightbound.reporter.store.Events.run;
import static io.tightbound.reporter.store.Events.submitted;
import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Sense;
import io.tightbound.core.Stage;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class RetentionTest {

    private static final Instant CUTOFF = NOON.plusSeconds(60);
    private static final String DONE = "{'status':'optimal'}";

    @Test
    void deletesWhatEndedBeforeTheCutoffAndNoWaitingJob(Stores stores) {
        Event.Submitted old = submitted("old", "{}");
        stores.write(
                old,
                advanced(old, 1, Stage.MILP, 1.0, 1.0),
                finished(old, DONE),
                submitted("waiting", "{}"),
                advanced(submitted("echo", "{}"), 1, Stage.MILP, 1.0, 1.0),
                finished(CUTOFF, null, json(DONE).put("id", "recent")),
                new Event.Refused(NOON, "somewhere", "unreadable", new byte[0]));
        stores.events.write(IntStream.range(0, 1001)
                .mapToObj(i -> finished(NOON, null, json(DONE).put("id", "many-" + i)))
                .toList());
        assertThat(new Retention(stores.database).deleteBefore(CUTOFF)).isEqualTo(1003);
        assertThat(stores.view("select id from tightbound.jobs")).containsExactlyInAnyOrder("(waiting)", "(recent)");
        assertThat(stores.view("select id from tightbound.progress")).isEmpty();
        assertThat(stores.view("select origin from tightbound.refused_records")).isEmpty();
    }

    @Test
    void aStudyGoesAsAWhole(Stores stores) {
        Event.StudyRequested study = Events.study("{'id':'s','problem':'p','seeds':2}", Sense.MINIMISE);
        String last = study.study().runs().get(1).id();
        stores.write(
                study, run(study, 0, DONE), finished(CUTOFF, null, json(DONE).put("id", last)));
        Retention retention = new Retention(stores.database);
        assertThat(retention.deleteBefore(CUTOFF)).isZero();
        assertThat(retention.deleteBefore(CUTOFF.plusSeconds(1))).isEqualTo(2);
        assertThat(stores.studies.find("s")).isEmpty();
    }
}
