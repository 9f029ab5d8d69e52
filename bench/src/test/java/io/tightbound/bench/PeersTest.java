package io.tightbound.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.bench.models.PeerModel;
import io.tightbound.bench.peer.Budget;
import io.tightbound.bench.peer.Libraries;
import io.tightbound.bench.trial.Answer;
import io.tightbound.bench.trial.Runner;
import io.tightbound.bench.trial.Solver;
import io.tightbound.bench.trial.Trial;
import io.tightbound.cli.ReadOptions;
import io.tightbound.core.input.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The peers' models and {@code auto} were written apart, so each checks the other. */
class PeersTest {
    private static final Budget BUDGET = new Budget(60, 1e-7, 1);

    @TempDir
    static Path folder;

    private static Libraries libraries;

    @BeforeAll
    static void unpack() throws IOException {
        libraries = Libraries.unpack(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "lot-sizing, items=4 periods=3, false",
        "lot-sizing, items=4 periods=3 minBatchShare=0.4 utilization=0.6, false",
        "lot-sizing, items=3 periods=2 utilization=1.5, false",
        "minimax-ratio, class=PP-K-R-3 n=10, true",
        "minimax-ratio, class=NP-A-R-2 n=4, true",
        "minimax-ratio, class=NN-U-R-2 n=8, true",
        "congested-p-median, zones=10 p=3, false",
        "congested-p-median, zones=10 p=2 exponent=3, false",
        "congested-p-median, zones=12 p=3 constant=0, true",
        "congested-knapsack, customers=20 cv=2, false",
        "congested-knapsack, customers=20 a=1000, false",
        "congested-knapsack, customers=30 a=0 wide=true, true",
        "owa-tree, nodes=5 p=3 minCost=-20, true",
        "owa-tree, nodes=5 p=4 weights=k-centrum, true",
        "owa-tree, nodes=4 p=5 weights=trimmed-mean k=2 parallel=2, true"
    })
    void everyPeerProvesWhatAutoProves(String problem, String options, boolean whole) throws IOException {
        ObjectNode generator = ReadOptions.pairs(List.of(options.split(" ")));
        for (long seed = 1; seed <= 2; seed++) {
            Runner auto = runner(problem, generator, Solver.AUTO);
            ObjectNode instance = auto.generate(seed);
            Answer ours = auto.run(instance, BUDGET.timeLimit());
            assertThat(PeerModel.of(instance).wholeNumbered()).isEqualTo(whole);
            for (Solver peer : whole ? List.of(Solver.SCIP, Solver.CP_SAT) : List.of(Solver.SCIP)) {
                Answer theirs = runner(problem, generator, peer).run(instance, BUDGET.timeLimit());
                assertThat(theirs.ending()).as("%s on seed %d", peer, seed).isEqualTo(ours.ending());
                if (ours.ending() != Answer.Ending.INFEASIBLE) {
                    double tolerance = 1e-5 * Math.max(1, Math.abs(ours.cost()));
                    assertThat(theirs.cost()).as("%s's plan", peer).isCloseTo(ours.cost(), within(tolerance));
                    assertThat(theirs.bound()).as("%s's bound", peer).isCloseTo(ours.cost(), within(tolerance));
                }
            }
        }
    }

    private static Runner runner(String problem, ObjectNode generator, Solver solver) {
        return new Runner(new Trial(problem, generator, 0, solver, Json.object(), BUDGET), libraries);
    }
}
