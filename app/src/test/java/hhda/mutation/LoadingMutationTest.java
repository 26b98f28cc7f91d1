package hhda.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.testing.Bench;
import hhda.testing.Envelopes;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.SmallMarket;
import hhda.testing.Zips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a valid file, it loads or has a named fault, and the day's work can go on. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoadingMutationTest {
    @TempDir
    static Path shared;

    private static Bench halfHourly;
    private static Bench nonHalfHourly;

    @TempDir
    Path scratch;

    @BeforeAll
    static void workspaces() throws IOException {
        halfHourly = SmallMarket.of(Files.createDirectory(shared.resolve("hh")));
        nonHalfHourly = Nhh.bench(Files.createDirectory(shared.resolve("nhh")));
    }

    static LongStream few() {
        return Mutator.seeds(2);
    }

    static LongStream more() {
        return Mutator.seeds(4);
    }

    private Trial trial(boolean hh) throws IOException {
        return new Trial(hh ? halfHourly : nonHalfHourly, scratch.resolve("trial"));
    }

    private static List<Flow> flows(boolean hh) {
        return hh ? Corpus.halfHourly() : Corpus.nonHalfHourly();
    }

    private static byte[] whole(Flow flow, boolean pool) {
        return Zips.bytes(Envelopes.wrap(pool, Envelopes.header(flow), Envelopes.records(flow)));
    }

    @ParameterizedTest
    @CsvSource({"true,true", "false,false"})
    void theFilesLoadUntilTheyAreMutated(boolean hh, boolean pool) throws IOException {
        try (Trial trial = trial(hh)) {
            for (Flow flow : flows(hh)) {
                assertThat(trial.receive(whole(flow, pool)))
                        .allSatisfy(
                                file -> assertThat(file.area()).as(file.note()).isEqualTo(FileArea.VALID));
            }
            trial.carryOn();
        }
    }

    @ParameterizedTest
    @MethodSource("more")
    void flows(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        boolean hh = seed % 4 != 0;
        try (Trial trial = trial(hh)) {
            for (Flow flow : flows(hh)) {
                // Some stay whole, so that those behind them have something to build on.
                trial.receive(mutator.oneIn(4) ? whole(flow, false) : mutator.flow(flow));
            }
            trial.carryOn();
        }
    }

    @ParameterizedTest
    @MethodSource("more")
    void valuesThatTheReaderPasses(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        boolean hh = seed % 4 != 0;
        try (Trial trial = trial(hh)) {
            for (Flow flow : flows(hh)) {
                trial.receive(mutator.readableFlow(flow));
            }
            trial.carryOn();
        }
    }

    @ParameterizedTest
    @MethodSource("few")
    void tables(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        try (Trial trial = trial(seed % 2 == 0)) {
            for (String table : Corpus.TABLES) {
                trial.receive(mutator.bytes(Zips.bytes(table)));
                trial.receive(Zips.bytes(
                        String.join("\n", mutator.records(table.lines().toList(), ","))));
            }
            trial.carryOn();
        }
    }

    @ParameterizedTest
    @MethodSource("few")
    void zips(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        byte[] zip = Zips.of(Map.of(
                "a.txt", whole(SmallMarket.usualData(), false),
                "é/b.zip", Zips.of(Map.of("c.csv", Zips.bytes(Corpus.TABLES.get(0))))));
        try (Trial trial = trial(true)) {
            for (int i = 0; i < 15; i++) {
                trial.receive(mutator.bytes(zip));
            }
            trial.carryOn();
        }
    }

    @ParameterizedTest
    @MethodSource("few")
    void layouts(long seed) throws IOException {
        Mutator mutator = new Mutator(seed);
        boolean hh = seed % 4 != 0;
        try (Trial trial = trial(hh)) {
            for (Flow flow : flows(hh)) {
                String name = Envelopes.header(flow).substring(0, 5);
                if (!mutator.oneIn(3)) {
                    trial.override(name, mutator.layout(InspectorMutationTest.shipped(name)));
                }
                trial.receive(mutator.oneIn(2) ? whole(flow, false) : mutator.flow(flow));
            }
            trial.carryOn();
        }
    }
}
