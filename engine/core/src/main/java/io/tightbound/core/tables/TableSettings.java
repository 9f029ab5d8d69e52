package io.tightbound.core.tables;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user says about their tables.
 *
 * @param columns their header for a field
 * @param decimal their decimal mark; null to go by the numbers themselves
 */
public record TableSettings(
        Map<String, String> columns, @Nullable DecimalMark decimal) {
    public static final TableSettings NONE = new TableSettings(Map.of(), null);
}
