package io.tightbound.bench.models;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.bench.peer.Program;
import io.tightbound.core.input.Json;
import java.util.List;

/**
 * The classical model, with a share for each zone and site that is at most the site's binary, and a convex power of each
 * site's load, in units of the mean load. Starting tangents in perspective form spare SCIP many rounds of cuts.
 */
final class PMedianModel implements PeerModel {
    /** For each site, evenly spaced up to twice the mean load. */
    private static final int TANGENTS = 24;

    record Zone(double demand, double x, double y, double congestion) {}

    record Data(int p, double exponent, List<Zone> zones) {}

    private final Data data;
    private int[] open = {};

    PMedianModel(Data data) {
        this.data = data;
    }

    @Override
    public boolean wholeNumbered() {
        return data.zones().stream().allMatch(zone -> zone.congestion() == 0);
    }

    @Override
    public Program write(boolean allWhole) {
        Program program = new Program();
        List<Zone> zones = data.zones();
        open = Binaries.add(program, zones.size(), site -> 0);
        program.row().addAll(open, 1).equalTo(data.p());
        int[][] shares = new int[open.length][zones.size()];
        for (int z = 0; z < zones.size(); z++) {
            Zone zone = zones.get(z);
            Program.Row served = program.row();
            for (int site = 0; site < open.length; site++) {
                double distance = Math.hypot(
                        zone.x() - zones.get(site).x(),
                        zone.y() - zones.get(site).y());
                shares[site][z] = program.variable(0, 1, allWhole, zone.demand() * distance);
                served.add(shares[site][z], 1);
                program.row().add(shares[site][z], 1).add(open[site], -1).atMost(0);
            }
            served.equalTo(1);
        }
        for (int site = 0; site < open.length && !wholeNumbered(); site++) {
            chargeCongestion(program, site, shares[site]);
        }
        return program;
    }

    private void chargeCongestion(Program program, int site, int[] shares) {
        double meanLoad = data.zones().stream().mapToDouble(Zone::demand).sum() / data.p();
        double[] demands = data.zones().stream()
                .mapToDouble(zone -> zone.demand() / meanLoad)
                .toArray();
        double power = data.exponent() + 1;
        int load = program.continuous(0, data.p(), 0);
        int crowding = program.continuous(
                0, Double.POSITIVE_INFINITY, data.zones().get(site).congestion() * Math.pow(meanLoad, power));
        program.row().addEach(shares, demands).add(load, -1).equalTo(0);
        program.row().add(load, 1).add(open[site], -data.p()).atMost(0);
        program.row().addPower(load, power, 1).add(crowding, -1).atMost(0);
        for (int step = 1; step <= TANGENTS; step++) {
            double at = 2.0 * step / TANGENTS;
            program.row()
                    .add(load, power * Math.pow(at, power - 1))
                    .add(open[site], (1 - power) * Math.pow(at, power))
                    .add(crowding, -1)
                    .atMost(0);
        }
    }

    /** The open sites alone, so that the evaluator gives the peer their best allocation. */
    @Override
    public JsonNode solution(double[] values) {
        return Json.object().set("open", Binaries.chosen(open, values));
    }
}
