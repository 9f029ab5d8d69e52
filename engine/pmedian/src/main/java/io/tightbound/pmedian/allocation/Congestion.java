package io.tightbound.pmedian.allocation;

/**
 * The sites' congestion costs, g(load) = coefficient × load^(exponent + 1), with the derivative, its
 * inverse and the convex conjugate. A site's <em>price</em> is its marginal cost g′(load).
 */
public final class Congestion {
    private final double[] coefficient;
    private final double exponent;
    private final double largestLoad;

    Congestion(double[] coefficient, double exponent, double largestLoad) {
        this.coefficient = coefficient;
        this.exponent = exponent;
        this.largestLoad = largestLoad;
    }

    public double exponent() {
        return exponent;
    }

    /** Whether the site takes any load at no cost. */
    public boolean isFree(int site) {
        return coefficient[site] == 0;
    }

    public double cost(int site, double load) {
        return isFree(site) ? 0 : coefficient[site] * power(load) * load;
    }

    public double price(int site, double load) {
        return isFree(site) ? 0 : coefficient[site] * (exponent + 1) * power(load);
    }

    /** The load at which a congested site has this price, which must not be negative. */
    public double loadAt(int site, double price) {
        double base = price / (coefficient[site] * (exponent + 1));
        return exponent == 1 ? base : Math.pow(base, 1 / exponent);
    }

    /** The load at which a congested site has this cost. */
    public double loadCosting(int site, double cost) {
        return Math.pow(cost / coefficient[site], 1 / (exponent + 1));
    }

    /** The largest value of price × load − g(load) over the loads that can occur. */
    public double conjugate(int site, double price) {
        if (isFree(site)) {
            return price * largestLoad;
        }
        double load = loadAt(site, price);
        return load < largestLoad ? conjugateAt(price, load) : price * largestLoad - cost(site, largestLoad);
    }

    /** The conjugate, when the load that belongs to the price is already known. */
    public double conjugateAt(double price, double load) {
        return price * load * (exponent / (exponent + 1));
    }

    private double power(double load) {
        if (exponent == 1) {
            return load;
        }
        return exponent == 3 ? load * load * load : Math.pow(load, exponent);
    }
}
