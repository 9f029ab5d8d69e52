package io.tightbound.core.input;

import java.util.Collection;
import java.util.Locale;

/** Suggests the known name that a mistyped one probably meant. */
public final class Spelling {
    private static final int LONGEST = 60;

    private Spelling() {}

    /** The end of a message: the nearest known name, then all of them. */
    public static String suggest(String given, Collection<String> known) {
        if (known.isEmpty()) {
            return "none is known here";
        }
        String question = "did you mean \"" + nearest(given, known) + "\"?";
        return known.size() == 1 ? question : question + " Known: " + String.join(", ", known);
    }

    /** The known name at the least edit distance, ignoring case. One that contains the other counts as near. */
    public static String nearest(String given, Collection<String> known) {
        String typed = given.substring(0, Math.min(given.length(), LONGEST)).toLowerCase(Locale.ROOT);
        String nearest = "";
        double least = Double.POSITIVE_INFINITY;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            boolean part = Math.min(typed.length(), candidate.length()) >= 3
                    && (candidate.contains(typed) || typed.contains(candidate));
            double distance = editDistance(typed, candidate) * (part ? 0.25 : 1);
            if (distance < least) {
                least = distance;
                nearest = name;
            }
        }
        return nearest;
    }

    /** Whether one word is likely a slip of the fingers for the other. */
    public static boolean slip(String typed, String meant) {
        int most = meant.length() / 4;
        return Math.abs(typed.length() - meant.length()) <= most && editDistance(typed, meant) <= Math.min(2, most);
    }

    private static int editDistance(String a, String b) {
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[b.length()];
    }
}
