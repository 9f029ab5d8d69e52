package io.tightbound.bench;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.trial.Answer;
import io.tightbound.bench.trial.Answer.Ending;
import io.tightbound.bench.trial.Answer.Plan;
import io.tightbound.bench.trial.Measurement;
import io.tightbound.bench.trial.Solver;
import io.tightbound.bench.trial.Trial;
import io.tightbound.core.Table;
import io.tightbound.core.input.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static final Judge.Run AUTO = run(Solver.AUTO, Ending.FINISHED, 0.1, 100.0, new Plan(0.05, 100));

    @Test
    void aProofGivesThePlainRatio() {
        Score peer = against(AUTO, run(Solver.SCIP, Ending.FINISHED, 5, 99.995, new Plan(4, 100)));
        assertThat(peer.verdict()).isEqualTo(Verdict.PROVED);
        assertThat(peer.ratio().shown()).isEqualTo("50x");
    }

    @Test
    void aPeerAtItsLimitGivesAFloorThatIgnoresItsOverrun() {
        Score peer = against(
                AUTO,
                run(Solver.SCIP, Ending.LIMIT, 45, 50.25, new Plan(1, 120), new Plan(7, 100.9), new Plan(9, 100.5)));
        assertThat(peer.ratio().shown()).isEqualTo("at least 300x");
        assertThat(peer.gap()).isEqualTo(0.5);
        assertThat(peer.nearSeconds()).isEqualTo(7);
    }

    @Test
    void autoAtItsLimitGivesACeilingOrNoDecision() {
        Judge.Run stopped = run(Solver.AUTO, Ending.LIMIT, 30, 90.0, new Plan(1, 100));
        assertThat(against(stopped, run(Solver.SCIP, Ending.FINISHED, 3, 100.0, new Plan(3, 100)))
                        .ratio()
                        .shown())
                .isEqualTo("at most 0.1x");
        assertThat(against(stopped, run(Solver.SCIP, Ending.LIMIT, 30, null))
                        .ratio()
                        .shown())
                .isEqualTo("undecided, 1x");
    }

    @Test
    void aClaimThatACheckedPlanRefutesIsWrongAndHasNoRatio() {
        for (Judge.Run claim : List.of(
                run(Solver.SCIP, Ending.FINISHED, 1, 101.0, new Plan(1, 101)),
                run(Solver.SCIP, Ending.INFEASIBLE, 1, null))) {
            assertThat(against(AUTO, claim).verdict()).isEqualTo(Verdict.WRONG);
            assertThat(against(AUTO, claim).ratio()).isNull();
        }
    }

    @Test
    void aPeersPlanCanRefuteAuto() {
        List<Score> scores = Judge.score(List.of(AUTO, run(Solver.SCIP, Ending.LIMIT, 30, null, new Plan(1, 99.9999))));
        assertThat(scores.get(0).verdict()).isEqualTo(Verdict.WRONG);
        assertThat(scores.get(1).ratio()).isNull();
    }

    @Test
    void aClaimThatItsOwnCheckedPlanMissesIsNoProof() {
        Score peer = against(AUTO, run(Solver.PAPER, Ending.FINISHED, 1, 80.0, new Plan(1, 130)));
        assertThat(peer.verdict()).isEqualTo(Verdict.UNPROVED);
        assertThat(peer.ratio()).isNull();
    }

    @Test
    void theSummaryTakesTheQuickestPeerOnEachInstance() {
        Judge.Run slow = run(Solver.PAPER, Ending.LIMIT, 30, null);
        Judge.Run crashed =
                new Judge.Run(run(Solver.CP_SAT, Ending.LIMIT, 0, null).trial(), null);
        Table summary = Report.emptySummary();
        Report.summarise(
                summary,
                "family",
                List.of(
                        Judge.score(
                                List.of(AUTO, slow, run(Solver.SCIP, Ending.FINISHED, 0.3, 100.0, new Plan(0, 100)))),
                        Judge.score(List.of(AUTO, slow, crashed))));
        assertThat(summary.rows().get(0))
                .extracting(Table.Cell::shown)
                .containsExactly("family", "at least 300x", "3x", "-", "at least 30x", "at least 15x", "3x");
    }

    private static Score against(Judge.Run auto, Judge.Run peer) {
        return Judge.score(List.of(auto, peer)).get(1);
    }

    /** Its cold run takes twice as long. */
    private static Judge.Run run(Solver solver, Ending ending, double seconds, Double bound, Plan... plans) {
        return new Judge.Run(
                new Trial("family", Json.object(), 1, solver, Json.object(), new Budget(30, 1e-4, 1)),
                new Measurement(new Answer(ending, seconds, bound, List.of(plans)), 2 * seconds, 100.0));
    }
}
