package io.tightbound.pmedian;

import io.tightbound.core.Table;
import io.tightbound.pmedian.PMedianEvaluator.SiteLoad;
import io.tightbound.pmedian.PMedianInstance.Zone;
import io.tightbound.pmedian.PMedianSolution.Assignment;
import java.util.List;

/** A plan as people read it: the open sites with their loads, and where each zone goes. */
final class PlanTables {
    private PlanTables() {}

    static List<Table> of(PMedianInstance instance, PMedianSolution solution) {
        return List.of(sites(instance, solution), assignments(instance, solution));
    }

    private static Table sites(PMedianInstance instance, PMedianSolution solution) {
        int[] zonesServed = new int[instance.sites().size()];
        for (Assignment part : solution.assignments()) {
            zonesServed[part.site()] += part.share() > 0 ? 1 : 0;
        }
        Table table =
                Table.of("Open sites", "Site", "Load", "Zones", "Mean distance", "Travel cost", "Congestion cost");
        for (SiteLoad site : new PMedianEvaluator(instance, solution).loads()) {
            table.add(
                    instance.sites().get(site.site()).name(),
                    site.load(),
                    zonesServed[site.site()],
                    site.travel() / site.load(),
                    site.travel(),
                    site.congestion());
        }
        return table;
    }

    private static Table assignments(PMedianInstance instance, PMedianSolution solution) {
        Table table = Table.of("Assignments", "Zone", "Site", "Share", "Demand", "Distance");
        for (Assignment part : solution.assignments()) {
            Zone zone = instance.zones().get(part.zone());
            table.add(
                    zone.name(),
                    instance.sites().get(part.site()).name(),
                    part.share(),
                    zone.demand() * part.share(),
                    instance.distances().between(part.zone(), part.site()));
        }
        return table;
    }
}
