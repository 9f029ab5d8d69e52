package io.tightbound.lotsizing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Numbers;
import io.tightbound.core.input.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads the pigment sequencing files of CSPLib problem 058: periods; items; a row of 0s and 1s for each item; the
 * stocking cost; the changeover matrix; and perhaps the known optimum, which is not input. The machine makes at most one
 * unit a period, and its first setup is free.
 */
final class PspImporter implements Importer {

    private static final Pattern NUMBER = Pattern.compile("\\d{1,20}(\\.\\d{1,20})?");
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern OPENING =
            Pattern.compile("\\s*+(\\d{1,6})\\h*+\\n\\s*+\\d{1,6}\\h*+\\n\\s*+([01\\h]++)\\n");

    @Override
    public String format() {
        return "psp";
    }

    @Override
    public boolean recognises(String fileName, String text) {
        if (fileName.endsWith(".psp")) {
            return true;
        }
        var opening = OPENING.matcher(text);
        return opening.lookingAt()
                && Integer.parseInt(opening.group(1)) > 3
                && SPACE.splitAsStream(opening.group(2)).count() == Integer.parseInt(opening.group(1));
    }

    @Override
    public ObjectNode read(String text, Options options) {
        Rows rows = new Rows(text);
        int periods = rows.count("the number of periods");
        int items = rows.count("the number of items");
        LineReader.requireSize(items, periods, rows.place());
        ObjectNode document = Json.object();
        ArrayNode itemList = document.putArray("items");
        List<ObjectNode> entries = new ArrayList<>();
        for (int j = 0; j < items; j++) {
            double[] due = rows.next(periods, "due row " + (j + 1) + " of " + items + ", a 0 or 1 for each period");
            for (double order : due) {
                if (order != 0 && order != 1) {
                    throw rows.invalid("found " + Numbers.show(order) + " in a due row; give 0 or 1");
                }
            }
            entries.add(itemList.addObject().set("demand", Json.array(due)));
        }
        double stockingCost = rows.next(1, "the stocking cost, after " + items + " due rows")[0];
        entries.forEach(item -> item.put("minBatch", 1).set("holdingCost", Json.number(stockingCost)));
        ArrayNode periodList = document.putArray("periods");
        for (int t = 0; t < periods; t++) {
            periodList.addObject().put("capacity", 1).put("positions", 1);
        }
        ArrayNode matrix = document.putArray("changeoverCost");
        for (int from = 0; from < items; from++) {
            double[] row = rows.next(items, "changeover row " + (from + 1) + " of " + items + ", a cost for each item");
            if (row[from] != 0) {
                throw rows.invalid("found " + Numbers.show(row[from]) + " on the diagonal; give 0");
            }
            matrix.add(Json.array(row));
        }
        rows.skipKnownOptimum(items);
        return document;
    }

    /** The lines that are not blank, with their numbers for messages. */
    private static final class Rows {

        private final List<String> lines;
        private int read;

        Rows(String text) {
            lines = text.lines().toList();
        }

        int count(String what) {
            double value = next(1, what)[0];
            if (value < 1 || value > 1e9 || value != Math.rint(value)) {
                throw invalid("found " + Numbers.show(value) + "; give " + what + ", a whole number from 1");
            }
            return (int) value;
        }

        double[] next(int size, String what) {
            if (!hasNext()) {
                throw new InvalidInputException("line " + (read + 1), "the file ends here; add " + what);
            }
            double[] values = numbers();
            if (values.length != size) {
                throw invalid("found " + values.length + (values.length == 1 ? " number" : " numbers") + "; give "
                        + size + " for " + what + ", or correct the sizes in the first two lines");
            }
            return values;
        }

        /** The last line holds the optimum, or a lower and an upper bound. */
        void skipKnownOptimum(int items) {
            if (hasNext() && (numbers().length > 2 || hasNext())) {
                throw invalid("there is more after the " + items + " changeover rows than a known optimum;"
                        + " remove it, or correct the number of items");
            }
        }

        private boolean hasNext() {
            while (read < lines.size() && lines.get(read).isBlank()) {
                read++;
            }
            return read < lines.size();
        }

        private double[] numbers() {
            return SPACE.splitAsStream(lines.get(read++).strip())
                    .mapToDouble(this::number)
                    .toArray();
        }

        private double number(String word) {
            if (!NUMBER.matcher(word).matches()) {
                String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
                throw invalid("found \"" + shown + "\"; give a number that is 0 or more");
            }
            return Double.parseDouble(word);
        }

        String place() {
            return "line " + read;
        }

        InvalidInputException invalid(String reason) {
            return new InvalidInputException(place(), reason);
        }
    }
}
