package io.tightbound.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a model in CPLEX's LP format, with a cursor over them. */
final class LpTokens {
    private static final Pattern HEADING = Pattern.compile(
            "(?i)\\s*+((min|max)(imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.?t\\.?|lazy\\s+constraints|bounds?"
                    + "|gen(erals?)?|integers?|bin(ary|aries)?|semi(s|-continuous)?|sos|end)(?=\\s|$)(?!\\s*[:<>=])");
    private static final Pattern WORD =
            Pattern.compile("\\s*+(?:(?<number>(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+)"
                    + "|(?<relation>[<>]=?|=[<>=]?)|(?<other>->|[-+:*^\\[\\];/])"
                    + "|(?<name>(?:[^\\s<>=+\\-:*^\\[\\];]++|\\[[^\\s\\]]*+\\])++))");

    enum Kind {
        HEADING,
        NUMBER,
        RELATION,
        NAME,
        SYMBOL
    }

    /** A heading's text is in lower case, and a relation's is one of {@code <}, {@code >} and {@code =}. */
    record Token(Kind kind, String text, int line) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    LpTokens(String text) {
        int line = 0;
        for (String content : (Iterable<String>) text.lines()::iterator) {
            int comment = content.indexOf('\\');
            split(comment < 0 ? content : content.substring(0, comment), ++line);
        }
        tokens.add(new Token(Kind.HEADING, "the end of the text", line));
    }

    /** The token so many places ahead; past the end, a heading that says so. */
    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek(0);
        position++;
        return token;
    }

    private void split(String content, int line) {
        Matcher heading = HEADING.matcher(content);
        int at = 0;
        if (heading.lookingAt()) {
            tokens.add(new Token(Kind.HEADING, heading.group(1).toLowerCase(Locale.ROOT), line));
            at = heading.end();
        }
        Matcher word = WORD.matcher(content);
        while (word.region(at, content.length()).lookingAt()) {
            tokens.add(token(word, line));
            at = word.end();
        }
    }

    private static Token token(Matcher word, int line) {
        String text = word.group().strip();
        if (word.group("relation") != null) {
            return new Token(Kind.RELATION, text.replace("=", "").isEmpty() ? "=" : text.replace("=", ""), line);
        }
        if (word.group("other") != null) {
            return new Token(Kind.SYMBOL, text, line);
        }
        return new Token(word.group("number") != null || Draft.isInfinity(text) ? Kind.NUMBER : Kind.NAME, text, line);
    }
}
