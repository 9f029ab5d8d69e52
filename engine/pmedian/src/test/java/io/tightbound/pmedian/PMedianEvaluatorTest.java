package io.tightbound.pmedian;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Problem;
import io.tightbound.core.Table;
import org.junit.jupiter.api.Test;

class PMedianEvaluatorTest {
    private static final Problem<?, ?> TOWN = Cities.ENGINE.read(Cities.json("""
            {'problem':'congested-p-median','p':2,'exponent':2,
             'zones':[{'name':'Harbour','demand':8},{'name':'Hill','demand':2}],
             'sites':[{'name':'Depot','congestion':0.5},{'name':'School'},{'name':'Gym'}],
             'distance':[[1,3,9],[5,4,9]]}"""));

    private static final String PLAN = """
            {'open':[0,1],'assignments':[{'zone':0,'site':0,'share':0.25},{'zone':0,'site':1,'share':0.75},
                                         {'zone':1,'site':1}]}""";

    @Test
    void pricesTravelAndCongestion() {
        Evaluation evaluation = TOWN.evaluate(Cities.json(PLAN));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.breakdown()).isEqualTo(new PMedianEvaluator.Breakdown(2 + 18 + 8, 4));
        assertThat(evaluation.objective()).isEqualTo(32);
    }

    @Test
    void listsEveryBrokenRuleByName() {
        Evaluation evaluation = TOWN.evaluate(Cities.json("""
                {'open':[0,0],'assignments':[{'zone':0,'site':2,'share':1.5},{'zone':0,'site':0,'share':-0.5}]}"""));
        assertThat(evaluation.violations())
                .containsExactly(
                        "Depot is listed as open more than once",
                        "the number of open sites is 1, but p is 2",
                        "Harbour is sent to Gym, which is not open",
                        "Harbour has the negative share -0.5 at Depot",
                        "the shares of Hill add up to 0, not 1");
    }

    @Test
    void openSitesAloneArePricedEvenIfTheyAreTooFew() {
        Evaluation evaluation = TOWN.evaluate(Cities.json("{'open':[1]}"));
        assertThat(evaluation.objective()).isEqualTo(8 * 3 + 2 * 4);
        assertThat(evaluation.violations()).containsExactly("the number of open sites is 1, but p is 2");
    }

    @Test
    void describesLoadsByName() {
        Table sites = TOWN.describe(Cities.json(PLAN)).get(0);
        assertThat(sites.rows().get(1)).map(Table.Cell::shown).containsExactly("School", "8", "2", "3.25", "26", "0");
    }
}
