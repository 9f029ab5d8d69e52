package io.tightbound.core.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Headers and names, compared as a person would compare them. */
public final class Words {
    private static final Pattern UNIT = Pattern.compile("(?<=\\S)\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\])");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern MARKS = Pattern.compile("(?<!\\d)[ .,;:_'-]|[ .,;:_'-](?!\\d)");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    private Words() {}

    /** A header without its unit in brackets, case, spacing, punctuation or plural. */
    public static String key(String header) {
        String key = BREAK.matcher(UNIT.matcher(header).replaceAll(""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        if (key.length() > 4 && key.endsWith("ies")) {
            return key.substring(0, key.length() - 3) + "y";
        }
        return key.length() > 3 && key.endsWith("s") ? key.substring(0, key.length() - 1) : key;
    }

    /** Whether some run of a title's words is this one: "Plant 2 - Changeover costs" mentions "changeoverCost". */
    static boolean mentions(String title, String wanted) {
        String[] words = BREAK.split(title, -1);
        String key = key(wanted);
        for (int from = 0; from < words.length; from++) {
            StringBuilder run = new StringBuilder();
            for (int to = from; to < Math.min(words.length, from + 4); to++) {
                if (key(run.append(words[to]).toString()).equals(key)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A name without its case, its runs of spaces, its way of composing accents, or the curl of its quotes. */
    static String loose(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll(" ")
                .replace('\u2018', '\'')
                .replace('\u2019', '\'')
                .replace('\u201C', '"')
                .replace('\u201D', '"')
                .toLowerCase(Locale.ROOT);
    }

    /** A loose name without its spaces and punctuation, except where they part two numbers. */
    static String bare(String name) {
        return MARKS.matcher(loose(name)).replaceAll("");
    }

    /** A field's name as a header: "holdingCost" gives "holding cost". */
    public static String spaced(String field) {
        return String.join(" ", BREAK.split(field, -1)).toLowerCase(Locale.ROOT);
    }
}
