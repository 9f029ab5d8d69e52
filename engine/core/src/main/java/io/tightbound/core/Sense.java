package io.tightbound.core;

/** Whether smaller or larger objectives are better. */
public enum Sense {
    MINIMISE,
    MAXIMISE;

    /** The factor that turns an objective of this sense into a cost, and back. */
    public double sign() {
        return this == MINIMISE ? 1 : -1;
    }
}
