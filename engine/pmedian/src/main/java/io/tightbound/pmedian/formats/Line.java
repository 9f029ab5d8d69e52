package io.tightbound.pmedian.formats;

import io.tightbound.core.input.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** A line of a text file that is not blank, split into words, with getters that refuse by line number. */
record Line(int position, String text, List<String> words) {
    private static final int LONGEST_QUOTE = 60;

    /** The first {@code most} lines of the text that are not blank. */
    static List<Line> of(String text, int most) {
        List<Line> lines = new ArrayList<>();
        int position = 0;
        for (int start = 0; start < text.length() && lines.size() < most; ) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String content = text.substring(start, end).strip();
            position++;
            start = end + 1;
            if (!content.isEmpty()) {
                lines.add(new Line(position, content, split(content)));
            }
        }
        return lines;
    }

    private static List<String> split(String content) {
        List<String> words = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(content); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }

    InvalidInputException invalid(String reason) {
        return new InvalidInputException("line " + position, reason);
    }

    InvalidInputException expected(String found, String what) {
        String shown = found.length() > LONGEST_QUOTE ? found.substring(0, LONGEST_QUOTE) + "..." : found;
        return invalid("found \"" + shown + "\"; give " + what);
    }

    /** A word as a finite number, or NaN if it is not one. */
    static double parse(String word) {
        char last = word.isEmpty() ? ' ' : word.charAt(word.length() - 1);
        try {
            double value = last == '.' || Character.isDigit(last) ? Double.parseDouble(word) : Double.NaN;
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    double number(String word, String what) {
        double value = parse(word);
        if (Double.isNaN(value)) {
            throw expected(word, what + " as a finite number");
        }
        return value;
    }

    int whole(String word, int min, int max, String what) {
        double value = parse(word);
        if (!(value >= min && value <= max && value == Math.rint(value))) {
            String range = max == Integer.MAX_VALUE ? "that is " + min + " or more" : "from " + min + " to " + max;
            throw expected(word, what + " as a whole number " + range);
        }
        return (int) value;
    }
}
