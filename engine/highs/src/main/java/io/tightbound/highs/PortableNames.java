package io.tightbound.highs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Makes a model's names distinct, and plain enough for any solver's reader. */
final class PortableNames {
    /** The objective's name, which no row may take. */
    static final String OBJECTIVE = "objective";

    private static final Pattern ODD_CHARACTER = Pattern.compile("[^A-Za-z0-9_.]");
    private static final Pattern READS_AS_NUMBER_OR_KEYWORD = Pattern.compile(
            "(?i)|[0-9.].*|e[0-9]*|(inf|nan).*|(min|max)(imi[sz]e|imum)?|st\\.?|s\\.t\\.|subject|such|bounds?|free|end"
                    + "|gen(erals?)?|bin(ary|aries)?|integers?|semis?|sos");

    private PortableNames() {}

    static String[] of(int count, IntFunction<String> given) {
        Set<String> taken = new HashSet<>(Set.of(OBJECTIVE));
        Map<String, Integer> repeats = new HashMap<>();
        String[] names = new String[count];
        for (int i = 0; i < count; i++) {
            String plain = ODD_CHARACTER.matcher(given.apply(i)).replaceAll("_");
            String stem = READS_AS_NUMBER_OR_KEYWORD.matcher(plain).matches() ? "_" + plain : plain;
            names[i] = stem;
            while (!taken.add(names[i])) {
                names[i] = stem + "." + repeats.merge(stem, 1, Integer::sum);
            }
        }
        return names;
    }
}
