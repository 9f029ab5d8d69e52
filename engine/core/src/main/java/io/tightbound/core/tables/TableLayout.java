package io.tightbound.core.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Table;
import java.util.List;

/** How a family's instances and plans are laid out as the sheets of a workbook, or as CSV files. */
public interface TableLayout<I> {

    /** The tables of an instance, apart from its settings. */
    List<Form> forms();

    /** The family's top-level fields that are single values, and so belong in the settings table. */
    List<String> settings();

    /** Whether a setting is a name, and so text even when it looks like a number. */
    default boolean isText(String setting) {
        return false;
    }

    /** Fills in the family's fields of a document that already holds the settings. */
    void read(Workbook book, ObjectNode document);

    /**
     * The tables of a valid document, from which {@link #read} gives it back.
     *
     * @param settings the document's single values, which may be reworded here
     */
    List<Table> write(JsonNode document, ObjectNode settings);

    /** Those tables of {@link io.tightbound.core.Family#describe} that make up a solution. */
    List<Form> planForms();

    /** The solution in those tables, in the result's form. */
    JsonNode readPlan(I instance, Workbook book);
}
