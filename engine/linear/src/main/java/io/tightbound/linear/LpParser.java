package io.tightbound.linear;

import io.tightbound.core.Sense;
import io.tightbound.core.input.InvalidInputException;
import io.tightbound.linear.LpTokens.Kind;
import io.tightbound.linear.LpTokens.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads CPLEX's LP format, as CPLEX, Gurobi, HiGHS, GLPK and PuLP write it. */
final class LpParser {
    private final LpTokens tokens;
    private final Draft draft = new Draft();
    private final List<Draft.Column> binaries = new ArrayList<>();

    private LpParser(String text) {
        tokens = new LpTokens(text);
    }

    static LinearProgram parse(String text) {
        return new LpParser(text).read();
    }

    private LinearProgram read() {
        Token first = tokens.next();
        if (first.kind() != Kind.HEADING || !first.text().startsWith("m")) {
            throw expected(first, "Minimize or Maximize, as in CPLEX's LP format");
        }
        draft.sense = first.text().startsWith("max") ? Sense.MAXIMISE : Sense.MINIMISE;
        label("");
        draft.offset = sum(null);
        for (Token heading = tokens.next(); !heading.text().equals("end"); heading = tokens.next()) {
            Runnable statement = statementsOf(heading);
            while (tokens.peek(0).kind() != Kind.HEADING) {
                statement.run();
            }
        }
        for (Draft.Column binary : binaries) {
            binary.integer = true;
            binary.lower = Math.max(0, binary.lower);
            binary.upper = Math.min(1, binary.upper);
        }
        return draft.build();
    }

    private Runnable statementsOf(Token heading) {
        String start = heading.kind() == Kind.HEADING ? heading.text().substring(0, 2) : "";
        return switch (start) {
            case "su", "st", "s.", "la" -> this::constraint;
            case "bo" -> this::bound;
            case "ge", "in" -> each(column -> column.integer = true);
            case "bi" -> each(binaries::add);
            case "se" -> each(column -> column.semiContinuous = true);
            case "so" ->
                () -> {
                    throw Draft.fault(heading.line(), "SOS sets are not supported; state them with binary variables");
                };
            default -> throw expected(heading, "+ or -, or a section such as Subject To or End");
        };
    }

    private Runnable each(Consumer<Draft.Column> action) {
        return () -> action.accept(variable());
    }

    private String label(String fallback) {
        if (tokens.peek(0).kind() == Kind.HEADING || !tokens.peek(1).is(":")) {
            return fallback;
        }
        String name = tokens.next().text();
        tokens.next();
        return name;
    }

    private void constraint() {
        Draft.Constraint row = new Draft.Constraint(label("row " + (draft.constraints.size() + 1)));
        boolean leading = startsWithLimit();
        if (leading) {
            double limit = limit();
            restrict(row, flipped(relation()), limit);
        }
        double constant = sum(row);
        if (!leading || tokens.peek(0).kind() == Kind.RELATION) {
            int line = tokens.peek(0).line();
            restrict(row, relation(), limit());
            Token after = tokens.peek(0);
            if (after.line() == line
                    && after.kind() != Kind.HEADING
                    && !tokens.peek(1).is(":")) {
                throw expected(after, "only a number on the right, with every variable on the left");
            }
        }
        row.lower -= constant;
        row.upper -= constant;
        draft.constraints.add(row);
    }

    private void bound() {
        Draft.Constraint range = new Draft.Constraint("");
        range.lower = Double.NaN;
        range.upper = Double.NaN;
        boolean leading = startsWithLimit();
        if (leading) {
            double limit = limit();
            restrict(range, flipped(relation()), limit);
        }
        Draft.Column column = variable();
        if (!leading && tokens.peek(0).text().equalsIgnoreCase("free")) {
            tokens.next();
            range.lower = Double.NEGATIVE_INFINITY;
            range.upper = Double.POSITIVE_INFINITY;
        } else if (!leading || tokens.peek(0).kind() == Kind.RELATION) {
            restrict(range, relation(), limit());
        }
        column.lower = Double.isNaN(range.lower) ? column.lower : range.lower;
        column.upper = Double.isNaN(range.upper) ? column.upper : range.upper;
    }

    private static void restrict(Draft.Constraint row, String relation, double limit) {
        row.lower = relation.equals("<") ? row.lower : limit;
        row.upper = relation.equals(">") ? row.upper : limit;
    }

    /** Reads terms into a row, or into the objective for null, and returns the sum of the constants among them. */
    private double sum(Draft.@Nullable Constraint row) {
        double constant = 0;
        for (boolean first = true; startsTerm(first); first = false) {
            double sign = sign();
            Token number = tokens.peek(0).kind() == Kind.NUMBER ? tokens.next() : null;
            if (number != null && tokens.peek(0).is("*")) {
                tokens.next();
            } else if (number != null
                    && (tokens.peek(0).kind() != Kind.NAME || tokens.peek(1).is(":"))) {
                constant += sign * Draft.finite(number.text(), number.line());
                continue;
            }
            if (row == null) {
                variable().cost += sign * (number == null ? 1 : Draft.finite(number.text(), number.line()));
            } else {
                row.add(variable(), sign * (number == null ? 1 : Draft.coefficient(number.text(), number.line())));
            }
        }
        return constant;
    }

    private boolean startsTerm(boolean first) {
        Token token = tokens.peek(0);
        return token.is("+")
                || token.is("-")
                || (first && token.kind() != Kind.HEADING && token.kind() != Kind.RELATION);
    }

    private boolean startsWithLimit() {
        int ahead = tokens.peek(0).is("+") || tokens.peek(0).is("-") ? 1 : 0;
        return tokens.peek(ahead).kind() == Kind.NUMBER
                && tokens.peek(ahead + 1).kind() == Kind.RELATION;
    }

    private double sign() {
        double sign = 1;
        while (tokens.peek(0).is("+") || tokens.peek(0).is("-")) {
            sign *= tokens.next().is("-") ? -1 : 1;
        }
        return sign;
    }

    private double limit() {
        double sign = sign();
        Token number = take(Kind.NUMBER, "a number, with every variable on the left");
        return sign * Draft.limit(number.text(), number.line()) + 0.0;
    }

    private Draft.Column variable() {
        return draft.column(take(Kind.NAME, "a variable").text());
    }

    private String relation() {
        return take(Kind.RELATION, "+, -, <=, >= or =").text();
    }

    private static String flipped(String relation) {
        return switch (relation) {
            case "<" -> ">";
            case ">" -> "<";
            default -> relation;
        };
    }

    private Token take(Kind kind, String wanted) {
        Token token = tokens.next();
        if (token.kind() != kind) {
            throw expected(token, wanted);
        }
        return token;
    }

    private static InvalidInputException expected(Token found, String wanted) {
        boolean nonlinear = found.is("[") || found.is("^") || found.is("*") || found.is("->");
        String fix = nonlinear
                ? "quadratic terms and indicators are not supported; give linear rows only"
                : "give " + wanted;
        return Draft.fault(found.line(), "found \"" + found.text() + "\"; " + fix);
    }
}
