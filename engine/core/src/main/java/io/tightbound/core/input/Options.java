package io.tightbound.core.input;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Optional;

/** The settings that a user gave, validated against the declared {@link Option}s. */
public final class Options {
    public static final Option<String> METHOD = new Option<>("method", "how to solve", "auto", Field::text);
    public static final Option<Double> TIME_LIMIT = new Option<>(
            "timeLimit",
            "seconds of work over all stages",
            (double) Math.min(60, Limits.current().timeLimit()),
            Options::readTimeLimit);
    public static final Option<Double> GAP = Option.number("gap", "relative gap at which to stop", 1e-6, 0, 1);
    public static final Option<Long> SEED =
            new Option<>("seed", "seed of random choices", 0L, f -> f.wholeNumber(Long.MIN_VALUE, Long.MAX_VALUE));
    public static final Option<Integer> THREADS = Option.integer("threads", "threads to search on", 1, 1, 256);

    /** The options that every method takes. */
    public static final List<Option<?>> COMMON = List.of(METHOD, TIME_LIMIT, GAP, SEED, THREADS);

    private final Field given;

    private Options(Field given) {
        this.given = given;
    }

    /** Validates every member of an object, which may be absent, and refuses those that are not declared. */
    public static Options read(Field given, List<Option<?>> declared) {
        Options options = new Options(given);
        if (given.present()) {
            given.only(declared.stream().map(Option::name).toList());
            declared.forEach(options::find);
        }
        return options;
    }

    /** The value of {@code --option K=V}: JSON if it reads as JSON, else text. */
    public static JsonNode valueOf(String typed) {
        try {
            return Json.parse(typed);
        } catch (InvalidInputException notJson) {
            return TextNode.valueOf(typed);
        }
    }

    /** The user's value or the default; refuses the input if there is neither. */
    public <T> T get(Option<T> option) {
        return find(option).orElseThrow(() -> field(option).expected(option.help()));
    }

    /** The user's value or the default, if there is either. */
    public <T> Optional<T> find(Option<T> option) {
        return has(option) ? Optional.of(option.reader().apply(field(option))) : Optional.ofNullable(option.fallback());
    }

    /** Whether the user gave this option. */
    public boolean has(Option<?> option) {
        return field(option).present();
    }

    /** The option's place, for refusing a value that does not suit the instance. */
    public Field field(Option<?> option) {
        return given.get(option.name());
    }

    public double timeLimit() {
        return get(TIME_LIMIT);
    }

    public double gap() {
        return get(GAP);
    }

    public long seed() {
        return get(SEED);
    }

    public int threads() {
        return get(THREADS);
    }

    private static double readTimeLimit(Field field) {
        double seconds = field.positive();
        long most = Limits.current().timeLimit();
        if (seconds > most) {
            throw field.expected("at most " + most + " seconds, or raise TIGHTBOUND_MAX_TIME_LIMIT");
        }
        return seconds;
    }
}
