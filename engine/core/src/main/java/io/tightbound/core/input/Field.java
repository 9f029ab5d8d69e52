package io.tightbound.core.input;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value in a user's document, which knows its place. Every getter either returns a value of the kind asked for or
 * throws an {@link InvalidInputException} that names the place, the value and the fix. A getter that takes a fallback
 * returns it when the field is absent; a JSON null is never a number.
 */
public final class Field {
    private static final int LONGEST_QUOTE = 60;
    private static final int LARGEST_SCALE = 400;
    private static final double LARGEST_MODERATE = 1e30;
    private static final double SMALLEST_MODERATE = 1e-30;

    private final JsonNode node;
    private final @Nullable Field parent;
    private final @Nullable String key;
    private final int index;

    private Field(JsonNode node, @Nullable Field parent, @Nullable String key, int index) {
        this.node = node;
        this.parent = parent;
        this.key = key;
        this.index = index;
    }

    /** The top of a document. */
    public static Field root(JsonNode node) {
        return named("", node);
    }

    /** A value whose path starts with the given name. */
    public static Field named(String path, JsonNode node) {
        return new Field(node, null, path, -1);
    }

    public JsonNode node() {
        return node;
    }

    public String path() {
        String above = parent == null ? "" : parent.path();
        if (key == null) {
            return above + "[" + index + "]";
        }
        return above.isEmpty() ? key : above + "." + key;
    }

    public boolean present() {
        return !node.isMissingNode();
    }

    /** An exception for this place, to throw. The reason names the value and the fix. */
    public InvalidInputException invalid(String reason) {
        return new InvalidInputException(path(), reason);
    }

    /** An exception that quotes this value and says what belongs here, such as "a number above 0". */
    public InvalidInputException expected(String what) {
        return invalid(present() ? "found " + quoted() + "; give " + what : "this is missing; give " + what);
    }

    /** The value as a message shows it. */
    public String quoted() {
        if (node.isContainerNode()) {
            return node.isArray() ? "a list of " + node.size() : "an object";
        }
        String text = node.isDouble() ? Numbers.exact(node.doubleValue()) : node.asText();
        String shortened = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return isQuoted() ? '"' + shortened + '"' : shortened;
    }

    /** A number that is not finite travels between processes as text, though the user wrote no quotes. */
    private boolean isQuoted() {
        return node.isTextual() && !node.asText().matches("NaN|-?Infinity");
    }

    /** A member of this object, which may be absent. */
    public Field get(String name) {
        if (present() && !node.isObject()) {
            throw expected("an object with \"" + name + "\"");
        }
        return new Field(node.path(name), this, name, -1);
    }

    /** Requires an object with no members but these. */
    public Field only(String... names) {
        return only(Arrays.asList(names));
    }

    /** Requires an object with no members but these. */
    public Field only(Collection<String> names) {
        if (!node.isObject()) {
            throw expected("an object with fields from: " + String.join(", ", names));
        }
        for (Iterator<String> members = node.fieldNames(); members.hasNext(); ) {
            String name = members.next();
            if (!names.contains(name)) {
                String shown = name.length() > LONGEST_QUOTE ? name.substring(0, LONGEST_QUOTE) + "..." : name;
                throw get(shown).invalid("unknown field \"" + shown + "\"; " + Spelling.suggest(name, names));
            }
        }
        return this;
    }

    /** The length of this list. */
    public int size() {
        if (!node.isArray()) {
            throw expected("a list");
        }
        return node.size();
    }

    /** An entry of this list. */
    public Field at(int position) {
        return new Field(node.path(position), this, null, position);
    }

    /** The entries of this list. */
    public List<Field> list() {
        int size = size();
        return new AbstractList<>() {
            @Override
            public Field get(int position) {
                return at(position);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** The entries of a list that needs at least one {@code entity}, such as "item". */
    public List<Field> nonEmptyList(String entity) {
        if (!node.isArray() || node.isEmpty()) {
            throw expected("a list with at least one " + entity);
        }
        return list();
    }

    /** The entries of a list that needs one entry for each {@code entity}, such as "period". */
    public List<Field> list(int size, String entity) {
        if (!node.isArray() || node.size() != size) {
            throw expected("a list of " + size + ", one for each " + entity);
        }
        return list();
    }

    /** One number for each {@code entity}, each read by a getter such as {@code Field::nonNegative}. */
    public double[] numbers(int size, String entity, ToDoubleFunction<Field> getter) {
        List<Field> entries = list(size, entity);
        double[] values = new double[size];
        for (int i = 0; i < size; i++) {
            values[i] = getter.applyAsDouble(entries.get(i));
        }
        return values;
    }

    /** A list of positions among {@code count} things. Repeats are left for the evaluator to report. */
    public int[] indices(int count, String entity) {
        int[] indices = new int[size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = at(i).index(count, entity);
        }
        return indices;
    }

    /** The position of one {@code entity} among {@code count}. */
    public int index(int count, String entity) {
        if (!isWhole(0, count - 1L)) {
            throw expected("the index of one of the " + count + " " + entity + " entries, from 0 to " + (count - 1));
        }
        return node.intValue();
    }

    /** A finite number. */
    public double number() {
        double value = node.isNumber() ? node.doubleValue() : Double.NaN;
        if (!Double.isFinite(value)) {
            throw expected(isQuoted() ? "a finite number, without quotes" : "a finite number");
        }
        return value;
    }

    public double number(double fallback) {
        return present() ? number() : fallback;
    }

    public double nonNegative() {
        double value = number();
        if (value < 0) {
            throw expected("a number that is 0 or more");
        }
        return value + 0.0;
    }

    public double nonNegative(double fallback) {
        return present() ? nonNegative() : fallback;
    }

    public double positive() {
        double value = number();
        if (value <= 0) {
            throw expected("a number above 0");
        }
        return value;
    }

    public double positive(double fallback) {
        return present() ? positive() : fallback;
    }

    /** A number of either sign that is 0 or from 1e-30 to 1e30 in size, so that no product of a few overflows. */
    public double moderate() {
        double value = number();
        if (value != 0 && (Math.abs(value) > LARGEST_MODERATE || Math.abs(value) < SMALLEST_MODERATE)) {
            throw expected("a number between 1e-30 and 1e30 in size, in other units if need be");
        }
        return value;
    }

    /** A {@link #moderate} number that is 0 or more. */
    public double amount() {
        nonNegative();
        return moderate() + 0.0;
    }

    public double amount(double fallback) {
        return present() ? amount() : fallback;
    }

    /** A number from {@code min} to {@code max}, both included. */
    public double between(double min, double max) {
        double value = number();
        if (value < min || value > max) {
            throw expected("a number from " + Numbers.show(min) + " to " + Numbers.show(max));
        }
        return value;
    }

    /** The number exactly as it was written. */
    public BigDecimal decimal() {
        double value = number();
        BigDecimal exact = node.isDouble() ? Numbers.decimal(value) : node.decimalValue();
        if (Math.abs((long) exact.scale()) > LARGEST_SCALE) {
            throw expected("a number with at most " + LARGEST_SCALE + " decimal places");
        }
        return exact;
    }

    /** A whole number from {@code min} to {@code max}; 3.0 counts as 3. */
    public int integer(int min, int max) {
        return (int) wholeNumber(min, max);
    }

    /** A whole number from {@code min} to {@code max}; 3.0 counts as 3. */
    public long wholeNumber(long min, long max) {
        if (!isWhole(min, max)) {
            boolean open = max >= Integer.MAX_VALUE && !(node.isNumber() && node.doubleValue() >= (double) max);
            String range = open ? " that is " + min + " or more" : " from " + min + " to " + max;
            throw expected("a whole number" + (open && min <= Integer.MIN_VALUE ? "" : range));
        }
        return node.longValue();
    }

    private boolean isWhole(long min, long max) {
        return node.isNumber()
                && node.canConvertToLong()
                && node.canConvertToExactIntegral()
                && node.longValue() >= min
                && node.longValue() <= max;
    }

    public boolean flag() {
        if (!node.isBoolean()) {
            throw expected("true or false");
        }
        return node.booleanValue();
    }

    /** Text. A number is taken as its digits, since people name things 1, 2, 3. */
    public String text() {
        if (node.isNumber()) {
            return node.isDouble() ? Numbers.exact(number()) : node.asText();
        }
        if (!node.isTextual()) {
            throw expected("text in quotes");
        }
        return node.textValue();
    }

    /** Text, or the fallback when the field is absent or null. */
    public String text(String fallback) {
        return present() && !node.isNull() ? text() : fallback;
    }

    /** The choice that this text names; {@code kind} is what they are, such as "method". */
    public <T> T oneOf(String kind, List<T> choices, Function<T, String> nameOf) {
        List<String> names = choices.stream().map(nameOf).toList();
        if (!node.isTextual() && !node.isNumber()) {
            throw expected("one of: " + String.join(", ", names));
        }
        int position = names.indexOf(text());
        if (position < 0) {
            throw invalid("unknown " + kind + " " + quoted() + "; " + Spelling.suggest(text(), names));
        }
        return choices.get(position);
    }
}
