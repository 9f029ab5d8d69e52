package io.tightbound.core;

import static org.assertj.core.api.Assertions.assertThat;

import io.tightbound.core.input.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    private record Fixed(double[] limits) {}

    @Test
    void aJobCarriesAllThatIsKnownPastTheStagesItSkips() {
        Engine engine = engine((stage, search) -> {
            if (stage == Stage.PRESOLVE) {
                search.keep(new Fixed(new double[] {2, Double.POSITIVE_INFINITY}));
                search.offerBound(1);
            } else {
                search.offer(search.findings(Fixed.class).orElseThrow().limits()[0]);
                search.offerBound(3);
            }
        });

        Step onward = engine.start(job(", \"start\": 8"), progress -> {}).step();
        Job received = Json.read(Json.bytes(onward), Job.class);
        Result result = (Result) engine.start(received, progress -> {}).step();

        assertThat(received.stage()).isEqualTo(Stage.MILP);
        assertThat(received.checkpoint().objective()).isEqualTo(8);
        assertThat(result.objective()).isEqualTo(2);
        assertThat(result.bound()).as("presolve's bound outlives the false one").isEqualTo(1);
        assertThat(result.seconds()).isGreaterThan(received.checkpoint().seconds());
        assertThat(Json.read(Json.bytes(result), Result.class)).isEqualTo(result);
    }

    @Test
    void aStageThatClosesTheGapEndsTheJob() {
        List<Progress> heard = new ArrayList<>();
        Engine engine = engine((stage, search) -> {
            search.offer(4.0);
            search.proveOptimal();
        });

        assertThat(engine.start(job(""), heard::add).step()).isInstanceOf(Result.class);
        assertThat(heard.get(0).objective()).isNull();
        assertThat(heard.get(heard.size() - 1).bound()).isEqualTo(4);
    }

    @Test
    void aMethodThatIgnoresItsLimitIsLeftBehind() {
        CompletableFuture<Void> never = new CompletableFuture<>();
        Run run = engine((stage, search) -> {
                    search.offer(4.0);
                    never.join();
                })
                .start(job(", \"options\": {\"timeLimit\": 1}"), progress -> {});

        Result result = run.solve();
        never.complete(null);

        assertThat(run.abandoned()).isTrue();
        assertThat(result.objective()).isEqualTo(4);
        assertThat(result.warnings()).singleElement().asString().contains("overran");
    }

    @Test
    void aFaultKeepsTheBestSolution() {
        Engine engine = engine((stage, search) -> {
            search.offer(4.0);
            throw new IllegalStateException("scripted fault");
        });

        Result result = engine.start(job(""), progress -> {}).solve();

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.objective()).isEqualTo(4);
    }

    @Test
    void anInfeasibleStartGivesAWarning() {
        Result result = engine((stage, search) -> {})
                .start(job(", \"start\": -1"), progress -> {})
                .solve();

        assertThat(result.warnings()).containsExactly("the start is infeasible and was not used: it is negative");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " # ", textBlock = """
            ' ' # '' # empty
            [1] # '' # found a list of 1
            {"problem": "scripted", # line 1, column 24 # not valid JSON
            {"problem": "scripted"} 5 # line 1, column 26 # more follows
            {"problem": "scripted", "id": 1, "id": 2} # line 1, column 41 # given twice
            {} # problem # give one of: scripted
            {"problem": "script"} # problem # did you mean "scripted"
            {"problem": "scripted", "fixedcosts": 1} # fixedcosts # did you mean "fixedCost"
            {"problem": "scripted", "fixedCost": NaN} # fixedCost # found NaN; give a finite number
            {"problem": "scripted", "fixedCost": 1e999} # fixedCost # finite
            {"problem": "scripted", "fixedCost": -2} # fixedCost # found -2; give a number that is 0 or more
            {"problem": "scripted", "fixedCost": "2"} # fixedCost # without quotes
            {"problem": "scripted", "id": ""} # id # 1 to 200 characters
            {"problem": "scripted", "options": 3} # options # found 3
            {"problem": "scripted", "options": {"method": "dep"}} # options.method # did you mean "deep"
            {"problem": "scripted", "options": {"depth": 2}} # options.depth # an option of deep
            {"problem": "scripted", "options": {"method": "deep", "depth": 2.5}} # options.depth # from 1 to 9
            {"problem": "scripted", "options": {"timeLimit": 1e300}} # options.timeLimit # TIGHTBOUND_MAX_TIME_LIMIT
            {"problem": "scripted", "options": {"gap": "x"}} # options.gap # finite number
            {"problem": "scripted", "start": []} # start # found a list of 0
            """)
    void badInputIsRejectedWithItsPlaceAndFix(String document, String path, String message) {
        Result result = engine((stage, search) -> {}).solve(document);

        assertThat(result.status()).isEqualTo(Status.REJECTED);
        assertThat(result.error().path()).isEqualTo(path);
        assertThat(result.error().message()).contains(message);
    }

    private static Engine engine(BiConsumer<Stage, Search<Double, Double>> script) {
        return new Engine(List.of(new ScriptedFamily(Sense.MINIMISE, Set.of(Stage.PRESOLVE, Stage.MILP), script)));
    }

    private static Job job(String moreFields) {
        return Job.of("job", Json.parse("{\"problem\": \"scripted\"" + moreFields + "}"));
    }
}
