package io.tightbound.knapsack;

import io.tightbound.core.Evaluation;
import io.tightbound.core.Table;
import io.tightbound.knapsack.KnapsackEvaluator.Breakdown;
import io.tightbound.knapsack.KnapsackEvaluator.Measures;
import io.tightbound.knapsack.KnapsackInstance.Customer;
import java.util.List;

/** A solution as people read it: the level bought, how its queue behaves, and who is served. */
final class KnapsackTables {
    private KnapsackTables() {}

    static List<Table> describe(KnapsackInstance instance, KnapsackSolution solution) {
        Evaluation evaluation = KnapsackEvaluator.evaluate(instance, solution);
        Table facility = facility(instance, solution, evaluation);
        return solution.served().length == 0 ? List.of(facility) : List.of(facility, customers(instance, solution));
    }

    private static Table facility(KnapsackInstance instance, KnapsackSolution solution, Evaluation evaluation) {
        Table table = Table.of("Facility", "Figure", "Value");
        Integer level = solution.level();
        if (level == null) {
            table.add("Level", "none: stay closed");
            return table;
        }
        table.add("Level", instance.levelName(level));
        table.add("Service rate", instance.levels().get(level).serviceRate());
        if (evaluation.measures() instanceof Measures queue && evaluation.breakdown() instanceof Breakdown money) {
            table.add("Load", queue.load());
            table.add("Utilisation", queue.utilisation());
            table.add("Mean number in the system", queue.meanInSystem());
            table.add("Mean time in the system", queue.meanTimeInSystem());
            table.add("Customers served", queue.customersServed());
            table.add("Customers turned away", instance.customers().size() - queue.customersServed());
            table.add("Revenue", money.revenue());
            table.add("Capacity cost", money.capacityCost());
            table.add("Waiting cost", money.waitingCost());
            table.add("Profit", evaluation.objective());
        }
        return table;
    }

    private static Table customers(KnapsackInstance instance, KnapsackSolution solution) {
        Table table = Table.of("Customers served", "Customer", "Arrival rate", "Revenue", "Revenue per arrival");
        for (int served : solution.served()) {
            Customer customer = instance.customers().get(served);
            table.add(
                    instance.customerName(served),
                    customer.arrivalRate(),
                    customer.revenue(),
                    customer.revenue() / customer.arrivalRate());
        }
        return table;
    }
}
