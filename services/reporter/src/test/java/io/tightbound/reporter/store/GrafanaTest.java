package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.NOON;
import static io.tightbound.reporter.store.Events.advanced;
import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.submitted;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Sense;
import io.tightbound.core.Stage;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Holds the provisioned dashboard against the real database, as the role that Grafana logs in with. */
@ExtendWith(Stores.Shared.class)
class GrafanaTest {

    private static final Path GRAFANA = Path.of(System.getProperty("tightbound.root"), "infra/grafana");

    @Test
    void everyQueryFindsSomething(Stores stores) throws IOException {
        fill(stores);
        JsonNode dashboard = dashboard();
        List<String> queries = new ArrayList<>(dashboard.findValuesAsText("rawSql"));
        assertThat(queries).hasSameSizeAs(dashboard.get("panels"));
        queries.addAll(dashboard.get("templating").findValuesAsText("query"));
        for (String query : queries) {
            assertThat(stores.view(expanded(query))).as(query).isNotEmpty().doesNotContain("()", "(0)");
        }
    }

    @Test
    void everyPanelUsesTheProvisionedSource() throws IOException {
        String provisioned = Files.readString(GRAFANA.resolve("provisioning/datasources/tightbound.yaml"));
        assertThat(provisioned).contains("user: " + ReaderRole.NAME + "\n");
        assertThat(dashboard().findValues("datasource"))
                .isNotEmpty()
                .allSatisfy(source -> assertThat(provisioned)
                        .contains("uid: " + source.get("uid").asText() + "\n")
                        .contains("type: " + source.get("type").asText() + "\n"));
    }

    private static JsonNode dashboard() throws IOException {
        return Json.parse(Files.readAllBytes(GRAFANA.resolve("dashboards/tightbound.json")));
    }

    /** Grafana's macros and the dashboard's variables, as it fills them in. */
    private static String expanded(String query) {
        return query.replaceAll(
                        "\\$__timeFilter\\((\\w+)\\)", "$1 BETWEEN '" + NOON + "' AND '" + NOON.plusSeconds(3600) + "'")
                .replaceAll(
                        "\\$__timeGroupAlias\\((\\w+), \\$__interval\\)",
                        "floor(extract(epoch from $1)/60)*60 AS \"time\"")
                .replace("${job:sqlstring}", "'plan'")
                .replace("${study:sqlstring}", "'s'");
    }

    private static void fill(Stores stores) {
        Event.Submitted plan = submitted("plan", "{'problem':'lot-sizing'}");
        Event.Submitted bad = submitted("bad", "");
        Event.Submitted busy = submitted("busy", "{}");
        Event.StudyRequested study = Events.study("{'id':'s','problem':'p'}", Sense.MINIMISE);
        stores.write(
                plan,
                advanced(plan, 1, Stage.MILP, 9.0, 5.0),
                finished(plan, "{'status':'optimal','objective':9,'solution':{'lots':[{'period':0,'item':0}]}}"),
                finished(bad, "{'status':'rejected','error':{'path':'','message':'empty'}}"),
                advanced(busy, 1, Stage.MILP, null, null),
                submitted("waiting", "{}"),
                study,
                Events.run(study, 0, "{'status':'optimal','objective':1}"));
    }
}
