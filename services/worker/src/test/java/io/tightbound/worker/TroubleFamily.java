package io.tightbound.worker;

import com.sun.jna.NativeLibrary;
import io.tightbound.core.Evaluation;
import io.tightbound.core.Family;
import io.tightbound.core.Method;
import io.tightbound.core.Search;
import io.tightbound.core.Sense;
import io.tightbound.core.Stage;
import io.tightbound.core.Table;
import io.tightbound.core.input.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/** A family whose method finds a solution worth 7 in presolve, and then does what the instance's "then" says. */
public final class TroubleFamily implements Family<String, Integer>, Method<String, Integer> {

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String summary() {
        return "misbehaves";
    }

    @Override
    public Sense sense(String instance) {
        return Sense.MINIMISE;
    }

    @Override
    public List<String> fields() {
        return List.of("then");
    }

    @Override
    public String read(Field document) {
        return document.get("then").text();
    }

    @Override
    public Integer readSolution(String instance, Field solution) {
        return solution.integer(0, 9);
    }

    @Override
    public Evaluation evaluate(String instance, Integer solution) {
        return new Evaluation(solution, null, null, List.of());
    }

    @Override
    public List<Table> describe(String instance, Integer solution) {
        return List.of();
    }

    @Override
    public List<Method<String, Integer>> methods() {
        return List.of(this);
    }

    @Override
    public Set<Stage> stages() {
        return Set.of(Stage.PRESOLVE, Stage.MILP);
    }

    @Override
    public void run(Stage stage, Search<String, Integer> search) {
        search.offer(7);
        switch (stage == Stage.MILP ? "prove" : search.instance()) {
            case "prove" -> search.proveOptimal();
            case "search" -> {
                while (!search.shouldStop()) {
                    LockSupport.parkNanos(1_000_000);
                }
            }
            case "ignore the limit" -> LockSupport.parkNanos(600_000_000_000L);
            case "crash" -> {
                LockSupport.parkNanos(1_500_000_000);
                NativeLibrary.getProcess().getFunction("abort").invokeVoid(new Object[0]);
            }
            case "eat memory" -> {
                List<long[]> hoard = new ArrayList<>();
                while (hoard.size() < 1000) {
                    hoard.add(new long[1 << 22]);
                }
            }
            default -> search.offerBound(3);
        }
    }
}
