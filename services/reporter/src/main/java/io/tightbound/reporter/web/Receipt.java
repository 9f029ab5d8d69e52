package io.tightbound.reporter.web;

import java.util.List;

/**
 * What the form says of a submission that does not lead straight to one job's page.
 *
 * @param faults what was not accepted, and why; the address is the rejected job's page, or empty if there is no job
 */
public record Receipt(int accepted, List<Fault> faults, int moreFaults) {

    public record Fault(String name, String message, String address) {}
}
