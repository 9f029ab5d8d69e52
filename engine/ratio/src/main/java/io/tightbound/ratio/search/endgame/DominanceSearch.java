package io.tightbound.ratio.search.endgame;

import io.tightbound.ratio.search.node.Relaxation;
import io.tightbound.ratio.search.node.Target;
import io.tightbound.ratio.search.simplex.Effort;
import java.util.Arrays;

/**
 * Finishes a node by trying every set of {@link Flips} that fits the allowance, 64 sets to an instruction.
 *
 * <p>The subsets of the cheapest flips go into a table, cheapest first. For each of the {@link TightRows} and each of 64
 * grades, a bitmap marks the entries whose effect on the row is of that grade or lower. A subset of the other flips
 * leaves some of the allowance, which picks a prefix of the table, and some room in each row, which picks a bitmap. The
 * few entries that are in all those bitmaps are then checked exactly. Grading never reverses an order, so an entry that
 * fits is never missed.
 */
final class DominanceSearch {
    private static final int GRADES = 64;
    private static final int BINS = 32;
    private static final int MOST_TABLED = 30;
    private static final double MOST_ENTRIES = 1 << 15;
    private static final double SETUP_WORK = 6000;
    private static final double ENTRY_WORK = 25;
    private static final double PROBE_WORK = 25;
    private static final int WORD_WORK = 2;
    private static final int POLL_INTERVAL = 256;

    /** How many of the cheapest flips to put in the table, and an estimate of the work then. */
    record Plan(Flips flips, int tabled, double work) {
        static Plan of(Flips flips) {
            double[] cost = flips.cost;
            double[] probes = new double[cost.length + 1];
            probes[cost.length] = 1;
            SubsetCount later = new SubsetCount(BINS, flips.allowance);
            for (int i = cost.length - 1; i >= 0; i--) {
                probes[i] = later.add(cost[i]);
            }
            SubsetCount earlier = new SubsetCount(BINS, flips.allowance);
            int tabled = 0;
            double least = probes[0] * PROBE_WORK;
            double entries = 1;
            for (int i = 0; i < Math.min(cost.length, MOST_TABLED) && entries * ENTRY_WORK < least; i++) {
                entries = earlier.add(cost[i]);
                double work = entries * ENTRY_WORK + probes[i + 1] * PROBE_WORK;
                if (work < least && entries <= MOST_ENTRIES) {
                    tabled = i + 1;
                    least = work;
                }
            }
            return new Plan(flips, tabled, SETUP_WORK + least + probes[0] * WORD_WORK / Long.SIZE);
        }
    }

    private final Flips flips;
    private final Moves moves;
    private final Target target;
    private final Effort effort;
    private final double[] cost;
    private final int tabled;
    private final int rows;
    private final long deadline;

    /** The effect of each flip on each row in grades, flip after flip. */
    private final double[] step;

    /** The room in each row in grades, at each depth of the enumeration. */
    private final double[] room;

    private final int[] path;
    private final int[] bitmapAt;
    private final int[] entriesWithin = new int[GRADES + 1];
    private final double costScale;
    private int[] parent = new int[256];
    private int[] subset = new int[256];
    private double[] entryCost = new double[256];
    private int[] subsetAt = new int[0];
    private long[] bitmaps = new long[0];
    private int entries = 1;
    private int words;
    private int countdown = POLL_INTERVAL;

    private DominanceSearch(Plan plan, Moves moves, int rows, Target target, Effort effort) {
        this.moves = moves;
        this.rows = rows;
        this.target = target;
        this.effort = effort;
        flips = plan.flips;
        cost = flips.cost;
        tabled = plan.tabled;
        deadline = effort.spent() + (long) (4 * plan.work) + 100_000;
        step = new double[cost.length * rows];
        room = new double[(cost.length + 1) * rows];
        path = new int[cost.length];
        bitmapAt = new int[Math.max(rows, 4)];
        costScale = Math.min(Double.MAX_VALUE, GRADES / flips.allowance);
    }

    /** Offers every wanted point of the node, whose forms must be exact. False if that took far longer than planned. */
    static boolean finish(Relaxation relaxation, Plan plan, Target target, Effort effort) {
        Moves moves = plan.flips.measure();
        TightRows tight = TightRows.of(relaxation, moves, target);
        DominanceSearch search = new DominanceSearch(plan, moves, tight.room().length, target, effort);
        if (!search.listEntries()) {
            return false;
        }
        int[] place = search.sortEntries();
        double[] total = new double[search.entries];
        for (int row = 0; row < search.rows; row++) {
            search.grade(row, tight.effect()[row], tight.room()[row], place, total);
        }
        effort.add((long) (SETUP_WORK + ENTRY_WORK * search.entries));
        return search.probe(plan.tabled, 0, plan.flips.allowance);
    }

    private boolean listEntries() {
        for (int i = 0; i < tabled && entries <= 4 * MOST_ENTRIES; i++) {
            if (parent.length <= 2 * entries) {
                parent = Arrays.copyOf(parent, 4 * entries);
                subset = Arrays.copyOf(subset, parent.length);
                entryCost = Arrays.copyOf(entryCost, parent.length);
            }
            int count = entries;
            for (int entry = 0; entry < entries; entry++) {
                parent[count] = entry;
                subset[count] = subset[entry] | (1 << i);
                entryCost[count] = entryCost[entry] + cost[i];
                count += entryCost[count] <= flips.allowance ? 1 : 0;
            }
            entries = count;
        }
        return entries <= 4 * MOST_ENTRIES;
    }

    private int costGrade(double amount) {
        return Math.min(GRADES, (int) (amount * costScale));
    }

    /** Orders the table by grade of cost, and returns each entry's place. */
    private int[] sortEntries() {
        int[] place = new int[entries];
        for (int entry = 0; entry < entries; entry++) {
            place[entry] = costGrade(entryCost[entry]);
            entriesWithin[place[entry]]++;
        }
        int before = 0;
        for (int grade = 0; grade <= GRADES; grade++) {
            int count = entriesWithin[grade];
            entriesWithin[grade] = before;
            before += count;
        }
        subsetAt = new int[entries];
        for (int entry = 0; entry < entries; entry++) {
            place[entry] = entriesWithin[place[entry]]++;
            subsetAt[place[entry]] = subset[entry];
        }
        words = (entries + Long.SIZE - 1) / Long.SIZE;
        bitmaps = new long[rows * GRADES * words];
        return place;
    }

    private void grade(int row, double[] effect, double given, int[] place, double[] total) {
        double least = 0;
        double most = 0;
        for (int entry = 1; entry < entries; entry++) {
            double sum = total[parent[entry]] + effect[31 - Integer.numberOfLeadingZeros(subset[entry])];
            total[entry] = sum;
            least = sum < least ? sum : least;
            most = sum > most ? sum : most;
        }
        double scale = (GRADES - 0.5) / Math.max(most - least, 1e-9);
        int first = row * GRADES * words;
        for (int entry = 0; entry < entries; entry++) {
            int grade = (int) ((total[entry] - least) * scale);
            bitmaps[first + grade * words + (place[entry] >>> 6)] |= 1L << place[entry];
        }
        for (int at = first + words; at < first + GRADES * words; at++) {
            bitmaps[at] |= bitmaps[at - words];
        }
        room[row] = (given - least) * scale;
        for (int i = tabled; i < cost.length; i++) {
            step[i * rows + row] = effect[i] * scale;
        }
    }

    private boolean probe(int from, int depth, double left) {
        scan(depth, left);
        if (--countdown == 0) {
            countdown = POLL_INTERVAL;
            if (effort.spent() > deadline || effort.isOut()) {
                return false;
            }
        }
        int at = depth * rows;
        for (int i = from; i < cost.length && cost[i] <= left; i++) {
            for (int row = 0; row < rows; row++) {
                room[at + rows + row] = room[at + row] - step[i * rows + row];
            }
            path[depth] = i;
            if (!probe(i + 1, depth + 1, left - cost[i])) {
                return false;
            }
        }
        return true;
    }

    private void scan(int depth, double left) {
        effort.probes++;
        effort.add((long) PROBE_WORK);
        for (int row = 0; row < rows; row++) {
            double grade = room[depth * rows + row];
            if (grade < 0) {
                return;
            }
            bitmapAt[row] = (row * GRADES + Math.min(GRADES - 1, (int) grade)) * words;
        }
        // With fewer than four rows, the spare places repeat the first.
        for (int spare = rows; spare < 4; spare++) {
            bitmapAt[spare] = bitmapAt[0];
        }
        int count = entriesWithin[costGrade(left)];
        int used = (count + Long.SIZE - 1) >>> 6;
        effort.add((long) used * WORD_WORK);
        int first = bitmapAt[0];
        int second = bitmapAt[1];
        int third = bitmapAt[2];
        int fourth = bitmapAt[3];
        int last = bitmapAt[Math.min(rows - 1, 4)];
        for (int word = 0; word < used; word++) {
            long bits = bitmaps[first + word] & bitmaps[second + word] & bitmaps[third + word];
            bits &= bitmaps[fourth + word] & bitmaps[last + word];
            if (bits != 0) {
                check(word, bits, count, depth);
            }
        }
    }

    private void check(int word, long candidates, int count, int depth) {
        long bits = candidates;
        for (int row = 5; row < rows && bits != 0; row++) {
            bits &= bitmaps[bitmapAt[row] + word];
        }
        effort.add(rows);
        for (; bits != 0; bits &= bits - 1) {
            int place = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            if (place < count) {
                int length = depth;
                for (int rest = subsetAt[place]; rest != 0; rest &= rest - 1) {
                    path[length++] = Integer.numberOfTrailingZeros(rest);
                }
                flips.offerIfWanted(moves, path, length, target, effort);
            }
        }
    }
}
