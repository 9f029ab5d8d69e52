package io.tightbound.pages.draw;

import java.util.ArrayList;
import java.util.List;

/**
 * Puts names beside markers, greedily, each at the first of eight positions that is free, or nowhere. The width of the
 * screen is not known, so this is done for four widths, and the style sheet shows the set that fits.
 */
final class Lettering {
    private static final int MOST_NAMES = 120;
    private static final int LONGEST_NAME = 22;
    private static final int LONGEST_ON_A_PHONE = 17;
    private static final double LINE_PIXELS = 13;
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    /** A marker of a radius in pixels, and its name. */
    record Mark(Point at, double radius, String name, String style) {}

    private record Box(double left, double top, double right, double bottom) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final List<Box> taken = new ArrayList<>();
    private final double width;
    private final double height;

    private Lettering(double width, double aspect) {
        this.width = width;
        this.height = width / aspect;
    }

    static void write(Canvas canvas, List<Mark> marks, double aspect, double widest) {
        List<Mark> first = marks.subList(0, Math.min(marks.size(), MOST_NAMES));
        new Lettering(290, aspect).write(canvas, first, "only-small");
        new Lettering(420, aspect).write(canvas, first, "only-medium");
        new Lettering(550, aspect).write(canvas, first, "only-large");
        if (widest >= 900) {
            new Lettering(900, aspect).write(canvas, first, "from-huge");
        }
    }

    private void write(Canvas canvas, List<Mark> marks, String shownAt) {
        for (Mark mark : marks) {
            double x = mark.at().x() * width;
            double y = mark.at().y() * height;
            taken.add(new Box(x - mark.radius(), y - mark.radius(), x + mark.radius(), y + mark.radius()));
        }
        marks.forEach(mark -> write(canvas, mark, shownAt));
    }

    private void write(Canvas canvas, Mark mark, String shownAt) {
        String name = Format.shortened(mark.name(), width < 400 ? LONGEST_ON_A_PHONE : LONGEST_NAME);
        double length = name.codePoints().mapToDouble(Lettering::pixels).sum();
        for (int[] side : SIDES) {
            double reach = mark.radius() + (side[0] != 0 && side[1] != 0 ? 0.5 : 3);
            double right = side[0] * reach;
            double down = side[1] * (reach + LINE_PIXELS / 2);
            double left = mark.at().x() * width + right + (side[0] - 1) * length / 2;
            double top = mark.at().y() * height + down - LINE_PIXELS / 2;
            Box box = new Box(left, top, left + length, top + LINE_PIXELS);
            if (isFree(box)) {
                taken.add(box);
                String anchor = side[0] > 0 ? " " : side[0] < 0 ? " end " : " middle ";
                canvas.text(mark.at(), right, down + 4, mark.style() + anchor + shownAt, name);
                return;
            }
        }
    }

    private boolean isFree(Box box) {
        return box.left() >= 0
                && box.top() >= 0
                && box.right() <= width
                && box.bottom() <= height
                && taken.stream().noneMatch(box::meets);
    }

    /** A generous guess at a letter's width. */
    private static double pixels(int letter) {
        if (letter >= 0x2E80 || "MWmw…".indexOf(letter) >= 0) {
            return 12.5;
        }
        return Character.isLowerCase(letter) || letter == ' ' ? 7 : 8.5;
    }
}
