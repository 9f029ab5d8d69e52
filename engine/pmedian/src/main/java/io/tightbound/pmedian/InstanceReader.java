package io.tightbound.pmedian;

import io.tightbound.core.input.Field;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Numbers;
import io.tightbound.pmedian.PMedianInstance.Site;
import io.tightbound.pmedian.PMedianInstance.Zone;
import java.util.ArrayList;
import java.util.List;

/** Validates a document into a {@link PMedianInstance}. */
final class InstanceReader {
    static final List<String> FIELDS = List.of("p", "exponent", "zones", "sites", "distance", "metric");

    /** Any product of a few inputs, and any sum of such products, stays finite below this. */
    static final double LARGEST_INPUT = 1e50;

    private static final double LARGEST_COST = 1e120;
    private static final double LARGEST_POWER = 1e300;

    private InstanceReader() {}

    static PMedianInstance read(Field document) {
        List<Field> zoneFields = document.get("zones").nonEmptyList("zone");
        boolean apart = document.get("sites").present();
        List<Field> siteFields = apart ? document.get("sites").nonEmptyList("site") : zoneFields;
        Limits.current()
                .requireModelSize((double) zoneFields.size() * siteFields.size(), "zones", "the distance matrix");
        List<Zone> zones = new ArrayList<>();
        for (Field zone : zoneFields) {
            zones.add(readZone(zone, zones.size(), apart));
        }
        List<Site> sites = new ArrayList<>();
        for (Field site : siteFields) {
            if (apart) {
                site.only("name", "congestion", "x", "y", "z", "lat", "lon");
            }
            Field congestion = site.get("congestion");
            sites.add(new Site(nameOf(site, "site", sites.size()), congestion.present() ? amount(congestion) : 0));
        }
        PMedianInstance instance = new PMedianInstance(
                readP(document.get("p"), sites.size()),
                document.get("exponent").positive(1),
                zones,
                sites,
                new DistanceReader(document, zoneFields, siteFields).read());
        requireFiniteCongestion(instance, siteFields);
        return instance;
    }

    /** The user's name for an entity, or its kind and index. */
    static String nameOf(Field entity, String kind, int index) {
        String name = entity.get("name").text("");
        return name.isBlank() ? kind + " " + index : name;
    }

    private static Zone readZone(Field zone, int index, boolean apartFromSites) {
        zone.only("name", "demand", "congestion", "x", "y", "z", "lat", "lon");
        if (apartFromSites && zone.get("congestion").present()) {
            throw zone.get("congestion")
                    .invalid("a zone has congestion only when there is no \"sites\" list; move it to the site");
        }
        return new Zone(nameOf(zone, "zone", index), amount(zone.get("demand")));
    }

    private static double amount(Field field) {
        if (field.nonNegative() > LARGEST_INPUT) {
            throw field.expected("at most 1e50, in larger units if need be");
        }
        return field.nonNegative();
    }

    private static int readP(Field p, int sites) {
        if (!p.present()) {
            throw p.expected("the number of sites to open, from 1 to " + sites + ", as with --option p=1");
        }
        if (p.node().isNumber() && p.node().doubleValue() > sites) {
            throw p.invalid("cannot open " + p.quoted() + " of " + sites + " sites; give p from 1 to " + sites
                    + ", or add sites");
        }
        return p.integer(1, sites);
    }

    private static void requireFiniteCongestion(PMedianInstance instance, List<Field> siteFields) {
        double total = instance.totalDemand();
        double power = Math.pow(total, instance.exponent() + 1);
        for (int site = 0; site < siteFields.size(); site++) {
            double congestion = instance.sites().get(site).congestion();
            if (congestion > 0 && (power > LARGEST_POWER || congestion * power > LARGEST_COST)) {
                throw siteFields
                        .get(site)
                        .get("congestion")
                        .invalid("the congestion cost of "
                                + instance.sites().get(site).name()
                                + " is too large to compute at the total demand of " + Numbers.show(total)
                                + " and exponent " + Numbers.show(instance.exponent())
                                + "; give demand in larger units, or lower the exponent");
            }
        }
    }
}
