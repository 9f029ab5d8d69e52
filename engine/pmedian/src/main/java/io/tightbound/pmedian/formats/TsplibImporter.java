package io.tightbound.pmedian.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tightbound.core.Importer;
import io.tightbound.core.input.Json;
import io.tightbound.core.input.Limits;
import io.tightbound.core.input.Options;
import io.tightbound.pmedian.formats.TsplibFile.Entry;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads Reinelt's TSPLIB files. Every node is a site and a zone, of demand 1 unless there is a DEMAND_SECTION. The file
 * has no p. Coordinates stay coordinates, with the {@code metric} that rounds as TSPLIB does.
 */
public final class TsplibImporter implements Importer {
    private static final Pattern SIGNATURE =
            Pattern.compile("^\\s*EDGE_WEIGHT_TYPE\\s*:", Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
    private static final int HEADER_LENGTH = 4000;

    /** The values of EDGE_WEIGHT_TYPE, each with the instance's metric and its number of coordinates. */
    private enum WeightType {
        EXPLICIT("", 0),
        EUC_2D("tsplib-euc", 2),
        EUC_3D("tsplib-euc", 3),
        CEIL_2D("tsplib-ceil", 2),
        MAN_2D("tsplib-man", 2),
        MAN_3D("tsplib-man", 3),
        MAX_2D("tsplib-max", 2),
        MAX_3D("tsplib-max", 3),
        ATT("tsplib-att", 2),
        GEO("tsplib-geo", 2),
        XRAY1("tsplib-xray1", 3),
        XRAY2("tsplib-xray2", 3);

        private final String metric;
        private final int axes;

        WeightType(String metric, int axes) {
            this.metric = metric;
            this.axes = axes;
        }
    }

    @Override
    public String format() {
        return "tsplib";
    }

    @Override
    public boolean recognises(String fileName, String text) {
        return fileName.endsWith(".tsp")
                || fileName.endsWith(".atsp")
                || SIGNATURE
                        .matcher(text)
                        .region(0, Math.min(text.length(), HEADER_LENGTH))
                        .find();
    }

    @Override
    public ObjectNode read(String text, Options options) {
        TsplibFile file = new TsplibFile(text);
        Entry dimension = file.require("DIMENSION");
        int nodes = dimension.line().whole(dimension.value(), 1, Integer.MAX_VALUE, "the number of nodes");
        Limits.current()
                .requireModelSize(
                        (double) nodes * nodes, "line " + dimension.line().position(), "the distance matrix");
        WeightType type = choose(file.require("EDGE_WEIGHT_TYPE"), WeightType.values());

        ObjectNode document = Json.object();
        ArrayNode zones = document.putArray("zones");
        for (int node = 1; node <= nodes; node++) {
            zones.addObject().put("name", "node " + node).put("demand", 1);
        }
        file.find("DEMAND_SECTION").ifPresent(section -> fill(zones, section, List.of("demand")));
        if (type == WeightType.EXPLICIT) {
            MatrixLayout layout = choose(file.require("EDGE_WEIGHT_FORMAT"), MatrixLayout.values());
            ArrayNode distance = document.putArray("distance");
            for (double[] row : layout.read(file.require("EDGE_WEIGHT_SECTION"), nodes)) {
                distance.add(Json.array(row));
            }
            file.find("DISPLAY_DATA_SECTION").ifPresent(section -> fill(zones, section, List.of("x", "y")));
        } else {
            List<String> axes = type == WeightType.GEO ? List.of("lat", "lon") : List.of("x", "y", "z");
            fill(zones, file.require("NODE_COORD_SECTION"), axes.subList(0, type.axes));
            document.put("metric", type.metric);
        }
        return document;
    }

    private static <E extends Enum<E>> E choose(Entry entry, E[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.name().equals(entry.choice()))
                .findFirst()
                .orElseThrow(() -> entry.line().expected(entry.value(), "one of " + Arrays.toString(choices)));
    }

    /** Reads a section with a line "node value…" for each node, in any order, into the zones' fields. */
    private static void fill(ArrayNode zones, Entry section, List<String> fields) {
        boolean[] seen = new boolean[zones.size()];
        for (Line line : section.data()) {
            if (line.words().size() != fields.size() + 1) {
                throw line.expected(line.text(), "\"node " + String.join(" ", fields) + "\"");
            }
            int node = line.whole(line.words().get(0), 1, zones.size(), "a node");
            if (seen[node - 1]) {
                throw line.invalid("node " + node + " appears twice in this section; keep one line");
            }
            seen[node - 1] = true;
            for (int k = 0; k < fields.size(); k++) {
                String field = fields.get(k);
                double value = line.number(line.words().get(k + 1), "the " + field + " of node " + node);
                boolean angle = field.equals("lat") || field.equals("lon");
                ((ObjectNode) zones.get(node - 1)).set(field, Json.number(angle ? degrees(value) : value));
            }
        }
        for (int node = 0; node < seen.length; node++) {
            if (!seen[node]) {
                throw section.line()
                        .invalid("the section has no line for node " + (node + 1) + " of " + seen.length
                                + "; correct DIMENSION, or check that the file is whole");
            }
        }
    }

    /** TSPLIB writes an angle as degrees.minutes. */
    private static double degrees(double written) {
        double whole = written < 0 ? Math.ceil(written) : Math.floor(written);
        return whole + 5 * (written - whole) / 3;
    }
}
