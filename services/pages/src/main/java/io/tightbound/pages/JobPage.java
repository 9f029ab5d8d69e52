package io.tightbound.pages;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Progress;
import io.tightbound.core.Result;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.pictures.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A job as HTML with inline SVG, and no script. Fragments need the style sheets {@code base.css} and {@code job.css}
 * of {@code META-INF/resources/assets}. A result that does not fit its instance gives a page that says so. Safe to share.
 */
public final class JobPage {
    private static final int ROWS_ON_A_PAGE = 250;
    private static final int ROWS_IN_A_REPORT = 10_000;

    private final Engine engine;

    public JobPage(Engine engine) {
        this.engine = engine;
    }

    /** What goes below the heading of a finished job's page. Without the instance, the plan is not shown. */
    public String finished(Result result, @Nullable JsonNode instance, List<Progress> history) {
        return body(result, instance, history, ROWS_ON_A_PAGE).html();
    }

    /** What goes below the heading while a job waits or runs. Its size does not grow with the history. */
    public String open(OpenJob job, List<Progress> history) {
        List<Progress> points = upTo(history, job.seconds(), job.objective(), job.bound());
        return new Markup()
                .open("div", "class", "job")
                .add(Verdict.of(job))
                .add(row(Convergence.card(points), StageTimes.soFar(points)))
                .html();
    }

    /** The whole page as one file that needs no other. */
    public String report(Result result, @Nullable JsonNode instance, List<Progress> history) {
        return ReportFile.around(body(result, instance, history, ROWS_IN_A_REPORT), result, instance);
    }

    private Markup body(Result result, @Nullable JsonNode instance, List<Progress> history, int mostRows) {
        PlanView plan = PlanView.of(engine, result, instance);
        List<Progress> points = upTo(history, result.seconds(), result.objective(), result.bound());
        List<Markup> figures = new ArrayList<>();
        Breakdown.card(result).ifPresent(figures::add);
        StageTimes.of(result).ifPresent(figures::add);
        Markup page = new Markup().open("div", "class", "job").add(Verdict.of(result, plan.doubt()));
        Picture picture = plan.picture();
        if (picture != null) {
            Markup beside = picture.beside();
            page.open("div", "id", "picture");
            if (beside == null) {
                page.add(picture.main());
            } else {
                figures.add(0, beside);
                page.add(row(Optional.of(picture.main()), stack(figures)));
                figures.clear();
            }
            page.close();
        }
        return page.add(row(Convergence.card(points), stack(figures)))
                .add(Tables.cards(plan.tables(), mostRows))
                .add(FigureList.statistics(result.statistics()));
    }

    private static Optional<Markup> stack(List<Markup> cards) {
        Markup stack = new Markup().open("div", "class", "stack");
        cards.forEach(stack::add);
        return cards.isEmpty() ? Optional.empty() : Optional.of(stack);
    }

    private static Markup row(Optional<Markup> left, Optional<Markup> right) {
        return left.isPresent() && right.isPresent()
                ? Card.row(left.get(), right.get())
                : left.or(() -> right).orElseGet(Markup::new);
    }

    /** The history with the present added to it, unless there is no history. */
    private static List<Progress> upTo(
            List<Progress> history, double seconds, @Nullable Double objective, @Nullable Double bound) {
        List<Progress> points = new ArrayList<>(history);
        points.removeIf(point -> !(point.seconds() >= 0 && Double.isFinite(point.seconds())));
        points.sort((one, other) -> Double.compare(one.seconds(), other.seconds()));
        if (!points.isEmpty()) {
            Progress last = points.get(points.size() - 1);
            points.add(new Progress(last.id(), Math.max(seconds, last.seconds()), last.stage(), objective, bound));
        }
        return points;
    }
}
