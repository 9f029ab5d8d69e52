package io.tightbound.lotsizing.price;

/** What the rest of the plan charges one item, by period, for each feature of its {@link Itinerary}. */
final class Prices {

    final double[] visit;
    final double[] departure;
    final double[] opening;
    final double[] takingPart;
    final double[] carrying;
    final double[] unit;

    Prices(int periods) {
        visit = new double[periods];
        departure = new double[periods];
        opening = new double[periods];
        takingPart = new double[periods];
        carrying = new double[periods];
        unit = new double[periods];
    }

    double of(Itinerary itinerary) {
        double total = 0;
        for (int t = 0; t < visit.length; t++) {
            total += visit[t] * itinerary.visits()[t]
                    + departure[t] * itinerary.departures(t)
                    + (itinerary.opens(t) ? opening[t] : 0)
                    + (itinerary.takesPart(t) ? takingPart[t] : 0)
                    + (itinerary.carried()[t] ? carrying[t] : 0)
                    + unit[t] * itinerary.quantity()[t];
        }
        return total;
    }
}
