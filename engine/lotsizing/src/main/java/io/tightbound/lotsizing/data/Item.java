package io.tightbound.lotsizing.data;

/**
 * A product made on the line.
 *
 * @param name the user's name for it, or {@code item 3}
 * @param demand the quantity due at the end of each period
 * @param holdingCost the cost of one unit in stock at the end of one period
 * @param minBatch the least quantity to make after each changeover to this item
 * @param processingTime the capacity that one unit takes
 * @param productionCost the cost of making one unit
 * @param initialInventory the stock before the first period
 */
public record Item(
        String name,
        double[] demand,
        double holdingCost,
        double minBatch,
        double processingTime,
        double productionCost,
        double initialInventory) {}
