package io.tightbound.core.input;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A named, typed setting of a method, generator or importer. Declare it once as a constant, list it in {@code
 * options()}, and read it with {@link Options#get}.
 *
 * @param help a phrase for {@code --help}
 * @param fallback the default, or null if there is none; then read it with {@link Options#find}
 * @param reader validates and converts the user's value
 */
public record Option<T>(String name, String help, @Nullable T fallback, Function<Field, T> reader) {

    public static Option<Integer> integer(String name, String help, @Nullable Integer fallback, int min, int max) {
        return new Option<>(name, help, fallback, field -> field.integer(min, max));
    }

    public static Option<Double> number(String name, String help, @Nullable Double fallback, double min, double max) {
        return new Option<>(name, help, fallback, field -> field.between(min, max));
    }

    public static Option<Boolean> flag(String name, String help) {
        return new Option<>(name, help, false, Field::flag);
    }

    /** A choice among an enum's constants, which users write in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(String name, String help, E fallback) {
        List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
        String listed = String.join(", ", choices.stream().map(Option::label).toList());
        return new Option<>(name, help + ": " + listed, fallback, field -> field.oneOf(name, choices, Option::label));
    }

    /** A value as a user writes it. */
    public static String label(Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }
}
