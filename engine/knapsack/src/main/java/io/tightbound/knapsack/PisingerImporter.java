package io.tightbound.knapsack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Options;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads Pisinger's knapsack files as one free level with no waiting cost: a line {@code n capacity}, then n lines
 * {@code profit weight}, and perhaps a last line of n flags, which is a known solution and is not read.
 */
final class PisingerImporter implements Importer {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][-+]?\\d{1,2})?");
    private static final int LONGEST_QUOTE = 40;

    /** A line that is not blank. */
    private record Line(int number, String text) {
        String[] words() {
            return BLANKS.split(text);
        }

        InvalidInputException expected(String what) {
            String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
            return new InvalidInputException("line " + number, "found \"" + shown + "\"; give " + what);
        }
    }

    @Override
    public String format() {
        return "pisinger";
    }

    @Override
    public boolean recognises(String fileName, String text) {
        if (fileName.startsWith("knappi_") && !fileName.contains(".json")) {
            return true;
        }
        List<String[]> first = text.lines()
                .filter(line -> !line.isBlank())
                .limit(2)
                .map(line -> BLANKS.split(line.strip(), 3))
                .toList();
        return first.size() == 2 && first.stream().allMatch(PisingerImporter::isPair) && isCount(first.get(0)[0]);
    }

    @Override
    public ObjectNode read(String text, Options options) {
        int[] lineNumber = {0};
        Iterator<Line> lines = text.lines()
                .map(line -> new Line(++lineNumber[0], line.strip()))
                .filter(line -> !line.text.isEmpty())
                .iterator();
        Line header = lines.hasNext() ? lines.next() : new Line(1, "");
        String[] sizes = header.words();
        if (!isPair(sizes) || !isCount(sizes[0]) || Double.parseDouble(sizes[1]) <= 0) {
            throw header.expected("the number of items and a capacity above 0");
        }
        int count = Integer.parseInt(sizes[0]);
        ObjectNode instance = Json.object().put("waitingCost", 0);
        ArrayNode customers = instance.putArray("customers");
        while (customers.size() < count) {
            if (!lines.hasNext()) {
                throw header.expected("the number of items that follow, which is " + customers.size());
            }
            Line line = lines.next();
            String[] item = line.words();
            if (!isPair(item) || Double.parseDouble(item[1]) < 0) {
                throw line.expected(
                        "a profit and a weight of 0 or more, for item " + (customers.size() + 1) + " of " + count);
            }
            ObjectNode customer = customers.addObject();
            customer.set("arrivalRate", number(item[1]));
            customer.set("revenue", number(item[0]));
        }
        skipFlags(lines, count);
        ObjectNode level = instance.putArray("levels").addObject();
        level.set("serviceRate", number(sizes[1]));
        level.put("cv", 1).put("fixedCost", 0);
        return instance;
    }

    private static void skipFlags(Iterator<Line> lines, int count) {
        for (boolean first = true; lines.hasNext(); first = false) {
            Line line = lines.next();
            String[] flags = line.words();
            if (!first
                    || flags.length != count
                    || !Arrays.stream(flags).allMatch(flag -> flag.equals("0") || flag.equals("1"))) {
                throw line.expected("nothing after the " + count + " items but one line of " + count
                        + " flags, or correct the number of items on the first line");
            }
        }
    }

    private static boolean isCount(String word) {
        return COUNT.matcher(word).matches();
    }

    private static boolean isPair(String[] words) {
        return words.length == 2
                && NUMBER.matcher(words[0]).matches()
                && NUMBER.matcher(words[1]).matches();
    }

    private static JsonNode number(String word) {
        return Json.number(Double.parseDouble(word));
    }
}
