package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.KeyedRow;
import hhda.standing.keying.StandingEdit;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plays random stories, and compares the result with a second workspace that only ever loads and keys, and so never
 * uses the code that withdraws. Run with -Dhhda.stories=500 for a longer search.
 */
class StandingWithdrawalPropertyTest {
    private static final int STEPS = 22;
    private static final String ROLES = Bench.ROLES + "CAPG,U,01/04/1996,,\nDIST,R,01/04/1996,,12\n";
    private static final List<StandingKind> KINDS = List.of(
            StandingKind.LOSS_CLASS,
            StandingKind.PARTICIPANT,
            StandingKind.ROLE,
            StandingKind.BM_UNIT,
            StandingKind.MEASUREMENT_CLASS);

    @TempDir
    Path scratch;

    /** One thing done to a workspace, with the id of the file that it brought, if it brought one. */
    private record Step(@Nullable Long file, Consumer<Workspace> action) {}

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("hhda.stories", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void standingDataIsAsIfTheWithdrawnFilesHadNeverCome(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        List<Step> story = new ArrayList<>();
        Set<Long> withdrawn = new HashSet<>();
        try (Workspace workspace = create("with")) {
            long lastFile = 1;
            for (int step = 0; step < STEPS; step++) {
                int choice = random.nextInt(10);
                if (choice < 6 || lastFile == 1) {
                    Path file = randomFile(random, step);
                    Step receiving =
                            new Step(++lastFile, target -> target.processing().receive(List.of(file), Progress.NONE));
                    receiving.action().accept(workspace);
                    // A set that was rejected when it came waits for an analyst, whatever is withdrawn later.
                    if (workspace.files().get(lastFile).area() == FileArea.VALID) {
                        story.add(receiving);
                    }
                } else if (choice < 7) {
                    story.add(new Step(null, randomKeying(random, step)));
                    story.get(story.size() - 1).action().accept(workspace);
                } else {
                    long file = 2 + random.nextInt((int) lastFile - 1);
                    if (withdrawn.remove(file)) {
                        workspace.files().reinstate(file, "Right after all");
                    } else if (workspace.files().get(file).area() == FileArea.VALID) {
                        workspace.files().withdraw(file, "Wrong");
                        withdrawn.add(file);
                    }
                }
            }
            try (Workspace never = create("never")) {
                story.stream()
                        .filter(step -> !withdrawn.contains(step.file()))
                        .forEach(step -> step.action().accept(never));
                assertThat(rowsAndOrigins(workspace)).isEqualTo(rowsAndOrigins(never));
                assertThat(workspace.standing().mddVersion())
                        .isEqualTo(never.standing().mddVersion());
            }
        }
        new Bench(scratch.resolve("with")).ok("verify");
    }

    private Workspace create(String name) throws IOException {
        Bench bench = new Bench(Files.createDirectory(scratch.resolve(name)));
        Workspace workspace = Workspace.create(bench.folder, "AGGR", Market.HH, bench.host());
        workspace.processing().receive(List.of(bench.file("Roles_12.csv", ROLES)), Progress.NONE);
        return workspace;
    }

    private static List<String> rowsAndOrigins(Workspace workspace) {
        return KINDS.stream()
                .flatMap(kind -> workspace.standing().list(kind, "", null).all().stream())
                .map(held -> held.row().describe() + ": " + held.origin().title())
                .toList();
    }

    /** Each file differs from every other, so that none is a duplicate. */
    private Path randomFile(Random random, int step) throws IOException {
        int version = 10 + random.nextInt(6);
        String name = "step" + (char) ('a' + step);
        String id = Integer.toString(1 + random.nextInt(3));
        char indicator = "AC".charAt(random.nextInt(2));
        int year = 2020 + random.nextInt(2);
        String classRow = "DIST," + id + ",01/04/" + year + ",Name," + indicator + ",\n";
        String classRecord = "DIST|R|19960401|" + id + "|Name|" + indicator + "|" + year + "0401|";
        String table = Bench.CLASSES + classRow + "DIST," + (100 + step) + ",01/04/2020,Own,A,\n";
        int kind = random.nextInt(6);
        if (kind < 3) {
            return Files.writeString(scratch.resolve(name + (kind == 0 ? "" : "_" + version) + ".csv"), table);
        }
        Flow flow = switch (kind) {
            case 3 ->
                Mdd.complete(version, "MCD|F|" + name + "|20151105|", "MAP|SUPA|" + name + "|", "LLF|" + classRecord);
            case 4 ->
                Mdd.incremental(
                        version,
                        version - 1,
                        "MAP|2|SUPA|" + name + "|",
                        "LLF|" + (2 + random.nextInt(2)) + "|" + classRecord);
            default ->
                Mdd.bmUnits(version, "GSG|_C|" + name, "SUP|SUPA", "BMR|2__CSUPA00" + id + "|" + year + "0101||F");
        };
        return Files.writeString(scratch.resolve(name + ".txt"), flow.text());
    }

    /** An analyst names the Supplier that the sets also name, or adds a class of their own and may end or remove it. */
    private static Consumer<Workspace> randomKeying(Random random, int step) {
        int choice = random.nextInt(4);
        if (choice == 0) {
            KeyedRow name = new KeyedRow(List.of("SUPA", "Keyed " + step), "", "");
            return workspace -> {
                List<StandingRowWithOrigin> held = workspace
                        .standing()
                        .list(StandingKind.PARTICIPANT, "SUPA", null)
                        .all();
                workspace
                        .standing()
                        .key(
                                held.isEmpty()
                                        ? new StandingEdit.Add(StandingKind.PARTICIPANT, name, name)
                                        : new StandingEdit.Amend(held.get(0).row(), name, name),
                                "Renamed");
            };
        }
        KeyedRow keyed = new KeyedRow(List.of("DIST", "K" + step, "B", "Keyed"), "01/04/2020", "");
        StandingRow row =
                StandingEdits.row(StandingKind.LOSS_CLASS, "2020-04-01", "", "DIST", "K" + step, "B", "Keyed");
        return workspace -> {
            workspace.standing().key(new StandingEdit.Add(StandingKind.LOSS_CLASS, keyed, keyed), "New");
            if (choice == 1) {
                workspace.standing().key(new StandingEdit.End(row, "31/12/2026", "31/12/2026"), "Ended");
            } else if (choice == 2) {
                workspace.standing().key(new StandingEdit.Remove(row, row.key()), "A slip");
            }
        };
    }
}
