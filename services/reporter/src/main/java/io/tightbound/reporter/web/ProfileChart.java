package io.tightbound.reporter.web;

import io.tightbound.reporter.Shown;
import io.tightbound.reporter.study.PerformanceProfile;
import java.util.ArrayList;
import java.util.List;

/** A performance profile laid out for its SVG: the factor on a logarithmic axis, and the share upward. */
public record ProfileChart(int instances, List<Line> lines, List<Tick> factors, List<Tick> shares) {

    private static final int LEFT = 48;
    private static final int RIGHT = 700;
    private static final int TOP = 12;
    private static final int BOTTOM = 272;
    private static final int COLOURS = 8;
    private static final int MOST_TICKS = 8;

    /** Curves often coincide, so they differ in more than colour. */
    private static final List<String> DASHES = List.of("none", "9 4", "2 4", "12 4 2 4", "5 7");

    /** @param words the curve's two ends, for those who cannot see it */
    public record Line(String method, String path, int colour, String dashes, String words) {}

    public record Tick(long at, String label) {}

    static ProfileChart of(PerformanceProfile profile) {
        double widest = profile.curves().stream()
                .flatMap(curve -> curve.steps().stream())
                .mapToDouble(PerformanceProfile.Step::factor)
                .max()
                .orElse(1);
        int decades = (int) Math.floor(Math.log10(widest * 1.1)) + 1;
        List<Line> lines = new ArrayList<>();
        for (PerformanceProfile.Curve curve : profile.curves()) {
            lines.add(new Line(
                    curve.method(),
                    path(curve, decades),
                    lines.size() % COLOURS + 1,
                    DASHES.get(lines.size() % DASHES.size()),
                    "fastest on " + Shown.percent(curve.shareWithin(1)) + ", proved "
                            + Shown.percent(curve.shareWithin(Double.POSITIVE_INFINITY))));
        }
        List<Tick> shares = new ArrayList<>();
        for (int percent = 0; percent <= 100; percent += 25) {
            shares.add(new Tick(y(percent / 100.0), percent + "%"));
        }
        return new ProfileChart(profile.instances(), lines, factorTicks(decades), shares);
    }

    private static List<Tick> factorTicks(int decades) {
        List<Tick> ticks = new ArrayList<>();
        for (int decade = 0; decade <= decades; decade += 1 + decades / MOST_TICKS) {
            for (int digit : decades <= 2 && decade < decades ? List.of(1, 2, 5) : List.of(1)) {
                double factor = digit * Math.pow(10, decade);
                ticks.add(new Tick(x(factor, decades), Shown.value(factor) + "×"));
            }
        }
        return ticks;
    }

    /** Steps that fall on one pixel are drawn as one. */
    private static String path(PerformanceProfile.Curve curve, int decades) {
        StringBuilder path = new StringBuilder("M" + LEFT + " " + y(curve.shareWithin(1)));
        List<PerformanceProfile.Step> steps = curve.steps();
        for (int i = 0; i < steps.size(); i++) {
            long x = x(steps.get(i).factor(), decades);
            if (i + 1 == steps.size() || x(steps.get(i + 1).factor(), decades) > x) {
                path.append("H" + x + "V" + y(steps.get(i).share()));
            }
        }
        return path.append("H" + RIGHT).toString();
    }

    private static long x(double factor, int decades) {
        return Math.round(LEFT + (RIGHT - LEFT) * Math.log10(factor) / decades);
    }

    private static long y(double share) {
        return Math.round(BOTTOM - (BOTTOM - TOP) * share);
    }
}
