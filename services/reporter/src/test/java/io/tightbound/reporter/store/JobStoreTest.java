package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.submitted;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class JobStoreTest {

    @Test
    void pagesHoldEachJobOnceWhileNewOnesArrive(Stores stores) {
        stores.write(submitted("c", "{}"), submitted("a", "{}"), submitted("d", "{}"), submitted("b", "{}"));
        JobStore.Page first = stores.jobs.list(new JobFilter("", "", "", "", "", 0, 2));
        stores.write(submitted("new", "{}"));
        JobStore.Page second = stores.jobs.list(new JobFilter("", "", "", "", "", first.next(), 2));
        assertThat(first.jobs()).extracting(JobSummary::id).containsExactly("b", "d");
        assertThat(second.jobs()).extracting(JobSummary::id).containsExactly("a", "c");
        assertThat(second.next()).isNull();
    }

    @Test
    void filtersCombineAndTextIsNoPattern(Stores stores) {
        Event.Submitted north = submitted("1", "{'name':'North 100%','problem':'owa-tree','study':'s'}");
        stores.write(
                north,
                finished(north, "{'status':'optimal'}"),
                submitted("2", "{'name':'North 1000','problem':'lot-sizing','options':{'method':'positions'}}"),
                submitted("north", "{'problem':'owa-tree'}"));
        assertThat(ids(stores, "", "", "", "", "NORTH")).containsExactly("north", "2", "1");
        assertThat(ids(stores, "", "", "", "", "100%")).containsExactly("1");
        assertThat(ids(stores, "queued", "owa-tree", "", "", "")).containsExactly("north");
        assertThat(ids(stores, "", "", "positions", "", "")).containsExactly("2");
        assertThat(ids(stores, "", "", "", "s", "")).containsExactly("1");
    }

    private static List<String> ids(
            Stores stores, String status, String problem, String method, String study, String text) {
        return stores.jobs.list(new JobFilter(status, problem, method, study, text, 0, 10)).jobs().stream()
                .map(JobSummary::id)
                .toList();
    }
}
