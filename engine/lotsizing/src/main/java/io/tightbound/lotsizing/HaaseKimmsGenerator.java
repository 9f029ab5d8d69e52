package io.tightbound.lotsizing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Generator;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Option;
import io.tightbound.core.input.Options;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The scheme of Haase and Kimms (2000), with the minimum batches and positions that Koçlar adds (§5.1.1). */
final class HaaseKimmsGenerator implements Generator {

    private static final Option<Integer> ITEMS = Option.integer("items", "number of items", 6, 1, 10_000);
    private static final Option<Integer> PERIODS = Option.integer("periods", "number of periods", 3, 1, 10_000);
    private static final Option<Double> MIN_BATCH_SHARE =
            Option.number("minBatchShare", "minimum batch as a share of an item's total demand", 0.1, 0, 1);
    private static final Option<Double> UTILIZATION =
            Option.number("utilization", "the busiest period's demand as a share of the capacity", 0.8, 0.01, 2);
    private static final Option<Double> COST_FACTOR =
            Option.number("costFactor", "changeover cost for each unit of changeover time", 50.0, 0, 1e9);

    @Override
    public List<Option<?>> options() {
        return List.of(ITEMS, PERIODS, MIN_BATCH_SHARE, UTILIZATION, COST_FACTOR);
    }

    @Override
    public ObjectNode generate(Options options, long seed) {
        int items = options.get(ITEMS);
        int periods = options.get(PERIODS);
        LineReader.requireSize(items, periods, "options.items");
        SplittableRandom random = new SplittableRandom(seed);
        ObjectNode document = Json.object().put("name", "haase-kimms-" + items + "x" + periods + "-" + seed);
        double[] load = new double[periods];
        double[] batches = new double[items];
        ArrayNode itemList = document.putArray("items");
        for (int j = 0; j < items; j++) {
            double[] demand = random.ints(periods, 40, 61).asDoubleStream().toArray();
            Arrays.setAll(load, t -> load[t] + demand[t]);
            batches[j] = BigDecimal.valueOf(options.get(MIN_BATCH_SHARE))
                    .multiply(BigDecimal.valueOf(Arrays.stream(demand).sum()))
                    .doubleValue();
            ObjectNode item = itemList.addObject().set("demand", Json.array(demand));
            item.put("holdingCost", random.nextInt(2, 11)).set("minBatch", Json.number(batches[j]));
        }
        double capacity = Arrays.stream(load).max().orElseThrow() / options.get(UTILIZATION);
        Arrays.sort(batches);
        ObjectNode period = Json.object().set("capacity", Json.number(Math.rint(capacity * 1e6) / 1e6));
        period.put("positions", LineReader.positionsFor(capacity, batches));
        ArrayNode periodList = document.putArray("periods");
        for (int t = 0; t < periods; t++) {
            periodList.add(period.deepCopy());
        }
        addChangeovers(document, items, options.get(COST_FACTOR), random);
        return document;
    }

    /** The line starts set up for the first item. */
    private static void addChangeovers(ObjectNode document, int items, double costFactor, SplittableRandom random) {
        ArrayNode times = document.putArray("changeoverTime");
        ArrayNode costs = document.putArray("changeoverCost");
        for (int from = 0; from < items; from++) {
            double[] row = random.ints(items, 2, 11).asDoubleStream().toArray();
            row[from] = 0;
            times.add(Json.array(row));
            costs.add(
                    Json.array(Arrays.stream(row).map(time -> time * costFactor).toArray()));
        }
        document.set("initialChangeoverTime", times.get(0).deepCopy());
        document.set("initialChangeoverCost", costs.get(0).deepCopy());
    }
}
