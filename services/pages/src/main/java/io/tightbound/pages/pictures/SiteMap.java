package io.tightbound.pages.pictures;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.pages.draw.Atlas;
import io.tightbound.pages.draw.Bars;
import io.tightbound.pages.draw.Canvas;
import io.tightbound.pages.draw.Card;
import io.tightbound.pages.draw.Format;
import io.tightbound.pages.draw.Legend;
import io.tightbound.pages.draw.Markup;
import io.tightbound.pages.draw.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** The open sites' loads as bars and, where there are coordinates, a map of zones, sites and the flows between them. */
final class SiteMap {
    /** With more zones than this, their marks go without titles, which would double the page. */
    private static final int MOST_TITLED = 1000;

    private static final int MOST_NAMED_ZONES = 60;
    private static final int NEIGHBOURS_COMPARED = 500;

    private final Plan plan;
    private final JsonNode zones;
    private final boolean sitesAreZones;
    /** The open sites in the instance's order, which is that of their table. */
    private final int[] open;

    private final double[] loads;
    private final List<String> names;
    private final int[] colourOfSite;

    SiteMap(Plan plan) {
        this.plan = plan;
        zones = plan.instance().path("zones");
        sitesAreZones = !plan.instance().path("sites").isArray();
        open = StreamSupport.stream(plan.solution().path("open").spliterator(), false)
                .mapToInt(JsonNode::asInt)
                .sorted()
                .toArray();
        loads = plan.figures("Open sites", "Load");
        names = plan.texts("Open sites", "Site");
        colourOfSite = new int
                [sitesAreZones ? zones.size() : plan.instance().path("sites").size()];
    }

    Picture picture() {
        Optional<Places> places = Places.of(zones, plan.instance().path("sites"));
        if (places.isEmpty()) {
            return Picture.of(bars(" There is no map, because the instance does not give every place coordinates."));
        }
        List<Point> points = places.get().points();
        List<Point> sites = sitesAreZones ? points : points.subList(zones.size(), points.size());
        chooseColours(sites);
        Markup map = map(places.get(), sites);
        boolean small = zones.size() <= MOST_NAMED_ZONES && open.length <= 12;
        return small ? new Picture(map, bars("")) : Picture.of(map, bars(""));
    }

    private Markup bars(String remark) {
        double[] distances = plan.figures("Open sites", "Mean distance");
        Bars bars = new Bars("Site", "Load", "Mean distance");
        for (int at : busiestFirst()) {
            bars.add(
                    names.get(at),
                    "",
                    Canvas.colour(colourOfSite[open[at]]),
                    new Bars.Value(loads[at], Format.number(loads[at], 4)),
                    new Bars.Value(distances[at], Format.number(distances[at], 3)));
        }
        return Card.of("loads", "Loads", "The demand that each open site serves, busiest first." + remark)
                .add(bars.markup());
    }

    private List<Integer> busiestFirst() {
        return IntStream.range(0, open.length)
                .boxed()
                .sorted(Comparator.comparingDouble(at -> -loads[at]))
                .toList();
    }

    /** Gives each site the colour whose nearest use is farthest away, so that neighbours differ. */
    private void chooseColours(List<Point> sites) {
        for (int at = 0; at < open.length; at++) {
            double[] nearest = new double[Canvas.COLOURS];
            Arrays.fill(nearest, Double.POSITIVE_INFINITY);
            for (int other = Math.max(0, at - NEIGHBOURS_COMPARED); other < at; other++) {
                int colour = colourOfSite[open[other]];
                nearest[colour] = Math.min(nearest[colour], sites.get(open[at]).distanceTo(sites.get(open[other])));
            }
            int best = 0;
            for (int colour = 1; colour < nearest.length; colour++) {
                best = nearest[colour] > nearest[best] ? colour : best;
            }
            colourOfSite[open[at]] = best;
        }
    }

    private Markup map(Places places, List<Point> sites) {
        Atlas atlas = new Atlas(places.points());
        Legend legend = new Legend()
                .box("site c1", "Open site")
                .dot("zone c1", "Zone, by demand")
                .line("flow c1", "Flow");
        int[] mainSite = drawFlows(atlas, places.points(), sites, legend);
        double radius = open.length > 50 ? 4 : zones.size() > 100 ? 6 : 8;
        for (int at : busiestFirst()) {
            atlas.name(sites.get(open[at]), radius + 1, names.get(at), "place strong");
        }
        drawZones(atlas, places.points(), mainSite);
        if (!sitesAreZones && open.length < sites.size()) {
            drawClosedSites(atlas, sites);
            legend.box("closed", "Site not opened");
        }
        for (int at = 0; at < open.length; at++) {
            String title = names.get(at) + ": load " + Format.number(loads[at]);
            atlas.canvas().square(atlas.at(sites.get(open[at])), radius, "site " + colour(open[at]), title);
        }
        atlas.scaleBar(places.unit());
        String description = "Map of " + Format.count(zones.size(), "zone") + " served by "
                + Format.count(open.length, "open site") + ", listed in the table Assignments";
        return Card.of("map", "Zones, sites and flows", "").add(legend.markup()).add(atlas.markup(description));
    }

    /** Returns the site that takes the largest share of each zone, or -1 where no flow says. */
    private int[] drawFlows(Atlas atlas, List<Point> points, List<Point> sites, Legend legend) {
        int[] mainSite = new int[zones.size()];
        Arrays.fill(mainSite, -1);
        double[] mainShare = new double[zones.size()];
        double largest = largestDemand();
        double widest = zones.size() > 100 ? 1.5 : 5;
        boolean anySplit = false;
        for (Flow flow : flows()) {
            if (flow.share() > mainShare[flow.zone()]) {
                mainShare[flow.zone()] = flow.share();
                mainSite[flow.zone()] = flow.site();
            }
            double amount = flow.share() * demand(flow.zone());
            if (amount > 0) {
                boolean split = flow.share() < 1 - 1e-6;
                anySplit |= split;
                String title = zones.size() > MOST_TITLED
                        ? ""
                        : zoneName(flow.zone()) + " to " + siteName(flow.site()) + ": " + Format.number(amount, 4)
                                + " (" + Format.percent(flow.share()) + ")";
                Point from = atlas.at(points.get(flow.zone()));
                Point to = atlas.at(sites.get(flow.site()));
                String style = (split ? "flow split " : "flow ") + colour(flow.site());
                atlas.canvas().line(from, to, 0.7 + widest * amount / largest, style, title);
            }
        }
        if (anySplit) {
            legend.line("flow split c1", "Part of a zone's demand");
        }
        return mainSite;
    }

    private record Flow(int zone, int site, double share) {}

    /** A solution that names only its open sites has no flows to draw. */
    private List<Flow> flows() {
        List<Flow> flows = new ArrayList<>();
        for (JsonNode part : plan.solution().path("assignments")) {
            flows.add(new Flow(
                    part.path("zone").asInt(),
                    part.path("site").asInt(),
                    part.path("share").asDouble(1)));
        }
        return flows;
    }

    private void drawZones(Atlas atlas, List<Point> points, int[] mainSite) {
        double largest = largestDemand();
        double widest = Math.max(1, Math.min(8, 60 / Math.sqrt(zones.size())));
        for (int zone = 0; zone < zones.size(); zone++) {
            double radius = Math.max(1.5, 1 + widest * Math.sqrt(demand(zone) / largest));
            String title = zones.size() > MOST_TITLED ? "" : zoneName(zone) + ": demand " + Format.number(demand(zone));
            atlas.canvas().dot(atlas.at(points.get(zone)), radius, "zone " + colour(mainSite[zone]), title);
            if (zones.size() <= MOST_NAMED_ZONES && !(sitesAreZones && isOpen(zone))) {
                atlas.name(points.get(zone), radius, zoneName(zone), "place");
            }
        }
    }

    private void drawClosedSites(Atlas atlas, List<Point> sites) {
        boolean few = sites.size() + zones.size() <= MOST_NAMED_ZONES;
        for (int site = 0; site < sites.size(); site++) {
            if (!isOpen(site)) {
                String title = sites.size() > MOST_TITLED ? "" : siteName(site) + ": not opened";
                atlas.canvas().square(atlas.at(sites.get(site)), few ? 5 : 2, "closed", title);
                if (few) {
                    atlas.name(sites.get(site), 5, siteName(site), "place faint");
                }
            }
        }
    }

    private double largestDemand() {
        return IntStream.range(0, zones.size()).mapToDouble(this::demand).reduce(Double.MIN_NORMAL, Math::max);
    }

    private double demand(int zone) {
        return zones.path(zone).path("demand").asDouble();
    }

    private boolean isOpen(int site) {
        return Arrays.binarySearch(open, site) >= 0;
    }

    private String colour(int site) {
        return site < 0 ? "neutral" : Canvas.colour(colourOfSite[site]);
    }

    private String zoneName(int zone) {
        return plan.name("zones", "zone", zone);
    }

    private String siteName(int site) {
        return plan.name(sitesAreZones ? "zones" : "sites", "site", site);
    }
}
