package io.tightbound.reporter.store;

import static io.tightbound.reporter.store.Events.finished;
import static io.tightbound.reporter.store.Events.submitted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Stores.Shared.class)
class PlanViewsTest {

    @Test
    void lotsKeepTheirOrderAndNames(Stores stores) {
        plan(
                stores,
                "{'problem':'lot-sizing','items':[{'name':'Red','demand':[1]},{'demand':[2]}],"
                        + "'periods':[{'name':'May'}],'changeoverCost':[[0,1],[1,0]]}",
                "{'lots':[{'period':0,'item':1,'quantity':2.5},{'period':0,'item':0,'quantity':0}]}");
        assertThat(stores.view("select * from tightbound.lots order by position"))
                .containsExactly("(a,,0,0,May,1,,2.5)", "(a,,1,0,May,0,Red,0)");
    }

    @Test
    void zonesServeAsSitesWhenThereAreNone(Stores stores) {
        plan(
                stores,
                "{'problem':'congested-p-median','zones':[{'name':'East','demand':30},{'name':'West','demand':12}]}",
                "{'open':[1],'assignments':[{'zone':0,'site':1,'share':1}]}");
        assertThat(stores.view("select * from tightbound.assignments")).containsExactly("(a,,0,East,1,West,1,30)");
    }

    @Test
    void edgesNameTheirEnds(Stores stores) {
        plan(
                stores,
                "{'problem':'owa-tree','nodes':[{'name':'Hub'},{'name':'Mill'}],"
                        + "'edges':[{'from':0,'to':1,'costs':[1]},{'name':'Back','from':1,'to':0,'costs':[4]}]}",
                "{'edges':[1]}");
        assertThat(stores.view("select * from tightbound.edges")).containsExactly("(a,,1,Back,1,Mill,0,Hub,[4])");
    }

    @Test
    void servedCustomersCarryTheirFigures(Stores stores) {
        plan(
                stores,
                "{'problem':'congested-knapsack','customers':[{},{'name':'Clinic','arrivalRate':3,'revenue':20}]}",
                "{'level':2,'served':[1]}");
        assertThat(stores.view("select * from tightbound.served_customers")).containsExactly("(a,,2,1,Clinic,3,20)");
    }

    @Test
    void selectedVariablesAreNamed(Stores stores) {
        plan(stores, "{'problem':'minimax-ratio','variables':['Gold',{'name':'Tin'},'Lead']}", "{'selected':[0,1]}");
        assertThat(stores.view("select * from tightbound.selected_variables order by variable"))
                .containsExactly("(a,,0,Gold)", "(a,,1,Tin)");
    }

    @Test
    void aLinearModelListsItsValues(Stores stores) {
        plan(stores, "{'problem':'linear-model'}", "{'values':{'x1':3}}");
        assertThat(stores.view("select * from tightbound.variable_values")).containsExactly("(a,,x1,3)");
    }

    @Test
    void noSolutionBreaksAView(Stores stores) {
        List<String> problems = List.of(
                "lot-sizing", "congested-p-median", "owa-tree", "congested-knapsack", "minimax-ratio", "linear-model");
        List<String> values = List.of("7", "{'a':1e400}", "[1e30,-1,'x',[],{'item':'x','zone':1e30,'quantity':1e400}]");
        for (String problem : problems) {
            for (String value : values) {
                Event.Submitted job = submitted(problem + value, "{'problem':'" + problem + "','items':3,'edges':[1]}");
                String solution = "{'lots':@,'assignments':@,'edges':@,'served':@,'level':@,'selected':@,'values':@}";
                stores.write(
                        job, finished(job, "{'status':'optimal','solution':" + solution.replace("@", value) + "}"));
            }
        }
        for (String view : List.of("lots", "assignments", "edges", "served_customers", "selected_variables")) {
            assertThat(stores.view("select * from tightbound." + view)).as(view).hasSize(5);
        }
        assertThat(stores.view("select * from tightbound.variable_values")).hasSize(1);
    }

    @Test
    void theReaderCanReadEveryViewAndDoNothingElse(Stores stores) {
        List<String> views = stores.database.list(
                "select viewname from pg_views where schemaname = 'tightbound'", row -> row.text("viewname"));
        assertThat(views).contains("results", "progress", "study_summary");
        views.forEach(view ->
                assertThat(stores.view("select * from tightbound." + view)).isEmpty());
        for (String statement : List.of(
                "select from tightbound_private.instances",
                "update tightbound.jobs set status = 'optimal'",
                "delete from tightbound.progress",
                "create table tightbound.mine (x int)",
                "create table public.mine (x int)")) {
            assertThatThrownBy(() -> stores.reader.update(statement)).hasMessageContaining("permission denied");
        }
    }

    private static void plan(Stores stores, String instance, String solution) {
        Event.Submitted job = submitted("a", instance);
        stores.write(finished(job, "{'status':'optimal','solution':" + solution + "}"));
        stores.write(job);
    }
}
