package io.tightbound.pmedian.lagrange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tightbound.core.Engine;
import io.tightbound.core.Family;
import io.tightbound.core.Method;
import io.tightbound.core.Result;
import io.tightbound.core.Search;
import io.tightbound.core.Stage;
import io.tightbound.pmedian.Cities;
import io.tightbound.pmedian.Cities.Choice;
import io.tightbound.pmedian.PMedianInstance;
import io.tightbound.pmedian.PMedianSolution;
import io.tightbound.pmedian.Seeds;
import io.tightbound.pmedian.allocation.Allocator;
import io.tightbound.pmedian.allocation.Network;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The heuristics nearly always find the optimum, which would hide a false bound; here nothing finds it. */
class NodeBoundsTest {
    private static final Ascent.Effort EFFORT = new Ascent.Effort(15, 5, 1, 0.2, 0.3);
    private static final PrimalDual.Effort SWEEPS = new PrimalDual.Effort(5, 16, 0.1, 0.85, 0.45);

    @Property(tries = 400, seed = "6")
    void theAscentsBoundsAndFixingsHoldDownARandomPathOfQuotas(@ForAll(supplier = Seeds.class) long seed) {
        JsonNode city = seed % 2 == 0 ? Cities.ordinary(seed, 25, 11) : Cities.awkward(seed, 25, 11);
        withSearch(city, search -> dive(search, new SplittableRandom(seed), false));
    }

    @Property(tries = 600, seed = "7")
    void theSweepsBoundsAndFixingsHoldWhateverTheirScale(@ForAll(supplier = Seeds.class) long seed) {
        JsonNode city = seed % 2 == 0 ? Cities.ordinary(seed, 25, 11) : Cities.awkward(seed, 25, 11);
        withSearch(city, search -> dive(search, new SplittableRandom(seed), true));
    }

    private static void dive(
            Search<PMedianInstance, PMedianSolution> search, SplittableRandom random, boolean sweeping) {
        List<Choice> choices = Cities.enumerate(search.instance());
        Network network = new Network(search.instance());
        Incumbent incumbent = new Incumbent(search, network);
        Allocator allocator = new Allocator(network);
        allocator.solve(choices.get(random.nextInt(Math.min(8, choices.size()))).open());
        incumbent.offer(allocator);
        Relaxation relaxation = new Relaxation(network);
        Ascent ascent = new Ascent(network, relaxation, incumbent);
        Node node = new Node(new byte[network.sites()], List.of(), new double[network.zones()], 0);
        double scale = Math.pow(10, random.nextInt(-3, 4));
        if (sweeping && network.p() > 1 && network.zones() > 0) {
            double[] price = new double[network.sites()];
            allocator.copyPrices(price);
            Root root = Root.of(network, incumbent.open(), price);
            node = root.node();
            scale = root.scale() * (random.nextBoolean() ? 1 : scale);
        }
        PrimalDual primalDual = new PrimalDual(network, relaxation, incumbent, scale);
        Districts districts = new Districts(network, node.sites(Node.FREE));
        List<Choice> inside = choices;
        for (int depth = 0; depth < 5 && node.bound < incumbent.cutoff(); depth++) {
            if (sweeping && depth > 0 && random.nextBoolean()) {
                primalDual.probe(node);
            }
            if (!sweeping || !primalDual.raise(node, SWEEPS, Long.MAX_VALUE)) {
                ascent.raise(node, EFFORT, Long.MAX_VALUE);
            }
            for (Choice choice : inside) {
                double bound = agrees(node, choice) ? node.bound : incumbent.givenUp();
                assertThat(bound).isLessThanOrEqualTo(choice.cost() * (1 + 1e-12));
            }
            Node parent = node;
            int district = random.nextInt(districts.count());
            int[] sites = districts.sites(district);
            List<Choice> left =
                    inside.stream().filter(choice -> agrees(parent, choice)).toList();
            if (left.isEmpty()) {
                return;
            }
            int limit = openAmong(left.get(random.nextInt(left.size())), sites);
            int sign = random.nextBoolean() ? 1 : -1;
            node = node.child(new Quota(district, sites, sign, limit), network.p());
            inside = left.stream()
                    .filter(choice -> sign * (openAmong(choice, sites) - limit) >= 0)
                    .toList();
        }
    }

    private static boolean agrees(Node node, Choice choice) {
        return openAmong(choice, node.sites(Node.CLOSED)) == 0
                && openAmong(choice, node.sites(Node.OPEN)) == node.count(Node.OPEN);
    }

    private static int openAmong(Choice choice, int[] sites) {
        return (int) IntStream.of(sites)
                .filter(site -> IntStream.of(choice.open()).anyMatch(open -> open == site))
                .count();
    }

    /** Runs the body as the family's only method, since only the engine can make a search. */
    private static void withSearch(JsonNode city, Consumer<Search<PMedianInstance, PMedianSolution>> body) {
        Method<PMedianInstance, PMedianSolution> probe = new Method<>() {
            @Override
            public String name() {
                return "auto";
            }

            @Override
            public String summary() {
                return "the body of a test";
            }

            @Override
            public Set<Stage> stages() {
                return Set.of(Stage.PRESOLVE);
            }

            @Override
            public void run(Stage stage, Search<PMedianInstance, PMedianSolution> search) {
                body.accept(search);
            }
        };
        Family<?, ?> family = (Family<?, ?>) Proxy.newProxyInstance(
                NodeBoundsTest.class.getClassLoader(),
                new Class<?>[] {Family.class},
                (proxy, called, arguments) ->
                        called.getName().equals("methods") ? List.of(probe) : called.invoke(Cities.FAMILY, arguments));
        Result result = new Engine(List.of(family)).solve(city);
        assertThat(result.error()).isNull();
        assertThat(result.warnings()).isEmpty();
    }
}
