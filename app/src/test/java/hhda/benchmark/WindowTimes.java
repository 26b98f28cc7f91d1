package hhda.benchmark;

import hhda.aggregation.RunScope;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.problem.InstructionFilter;
import hhda.store.Ledger;
import hhda.testing.Flow;
import hhda.training.DemoParticipants;
import hhda.training.Workload;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** How long the JavaFX thread is held, with 300,000 Metering Systems, 100,000 problems and a million ledger entries. */
public final class WindowTimes {
    private WindowTimes() {}

    static void run(Path scratch) throws Exception {
        fill(Workload.of(Benchmark.SYSTEMS * 3, 3, scratch));
        // In a new JVM, as a user has: an earlier part would have warmed this one.
        Benchmark.linesOfChild("1g", WindowTimes.class, Benchmark.SYSTEMS * 3, scratch)
                .filter(line -> line.startsWith("|"))
                .forEach(System.out::println);
    }

    public static void main(String[] args) throws Exception {
        use(Workload.of(Integer.parseInt(args[0]), 3, Path.of(args[1])));
        System.exit(0);
    }

    private static void use(Workload workload) throws Exception {
        Path scratch = workload.root();
        Mpan mpan;
        try (Workspace workspace = Workspace.open(scratch.resolve("workspace"), workload.host(), true)) {
            mpan = workspace.runs().exceptions(1).page(null, 0, 1).get(0).mpan();
        }
        Map<String, Double> first = new LinkedHashMap<>();
        Map<String, Double> again = new LinkedHashMap<>();
        try (Desktop desktop = new Desktop(workload.host(), scratch.resolve("user"))) {
            for (Map<String, Double> holds : List.of(first, again)) {
                holds.put("opening the workspace", desktop.open(scratch.resolve("workspace")));
                for (RailSection section : EnumSet.range(RailSection.FILES, RailSection.TRAINING)) {
                    holds.put("opening " + section.title(), desktop.go(new Place.Top(section)));
                }
                holds.put("opening a timeline", desktop.go(new Place.MeteringSystem(mpan, Ledger.NOW)));
                holds.put("opening a run", desktop.go(new Place.Run(1)));
                for (RailSection section : List.of(RailSection.PROBLEMS, RailSection.SYSTEMS, RailSection.AUDIT)) {
                    desktop.go(new Place.Top(section));
                    useTable(desktop, section.title(), holds);
                }
            }
        }
        worst("The longest hold of the JavaFX thread, first use", first);
        worst("The same, second use", again);
    }

    @SuppressWarnings("unchecked")
    private static void useTable(Desktop desktop, String screen, Map<String, Double> holds) throws Exception {
        Map<String, Consumer<TableView<Object>>> actions = new LinkedHashMap<>();
        actions.put(
                "scrolling to the end of ",
                table -> table.scrollTo(table.getItems().size() - 1));
        actions.put(
                "choosing a row of ",
                table -> table.getSelectionModel()
                        .clearAndSelect(table.getItems().size() - 1));
        actions.put("selecting all of ", table -> table.getSelectionModel().selectAll());
        actions.put(
                "sorting ",
                table -> table.getSortOrder()
                        .setAll(List.of(table.getColumns().stream()
                                .filter(TableColumn::isSortable)
                                .reduce((a, b) -> b)
                                .orElseThrow())));
        for (Map.Entry<String, Consumer<TableView<Object>>> action : actions.entrySet()) {
            holds.put(
                    action.getKey() + screen,
                    desktop.with(
                            ".table-view",
                            TableView.class,
                            table -> action.getValue().accept(table)));
        }
    }

    private static void worst(String work, Map<String, Double> holds) {
        Map.Entry<String, Double> worst = Collections.max(holds.entrySet(), Map.Entry.comparingByValue());
        Benchmark.row(work + ": " + worst.getKey(), worst.getValue() * 1000, 100, "ms", 1);
        Benchmark.note(
                "Over 100 ms, of " + holds.size() + " actions",
                holds.entrySet().stream()
                        .filter(hold -> hold.getValue() > 0.1)
                        .map(hold -> hold.getKey() + " " + Math.round(hold.getValue() * 1000))
                        .reduce((a, b) -> a + ", " + b)
                        .orElse("none"));
    }

    /** Every Metering System comes by its own instruction. Then 700,000 more follow, of which one in seven fails. */
    private static void fill(Workload workload) throws IOException {
        try (Workspace workspace = workload.registered(false)) {
            long next = workspace.sources().all().stream()
                    .filter(source -> source.participant().id().equals("NRTH"))
                    .findFirst()
                    .orElseThrow()
                    .nextInstruction();
            for (int file = 0; file < 7; file++) {
                Flow flow = Flow.instructions("NRTH", 4 + file).to("A|" + DemoParticipants.AGGREGATOR);
                for (int i = 0; i < Benchmark.SYSTEMS; i++) {
                    // For a Metering System that is not held, an empty appointment applies and a change of GSP Group
                    // fails.
                    flow.instruction(
                            (int) next++,
                            file == 0 ? "HH06" : "HH01",
                            Flow.mpan(81, 900_000_000 + file * Benchmark.SYSTEMS + i),
                            "20260601",
                            file == 0 ? new String[] {"GGP|20260601|_F"} : new String[0]);
                }
                Path folder = Files.createDirectories(workload.root().resolve("more"));
                Files.writeString(folder.resolve("more" + file), flow.text());
                Workload.take(workspace, folder);
            }
            Workload.take(workspace, workload.data(workload.runDay()));
            workspace
                    .runs()
                    .run(
                            new RunScope(new SettlementDay(workload.runDay()), SettlementCode.SF, List.of()),
                            Progress.NONE);
            Benchmark.note(
                    "Held for the window's test",
                    Words.count(
                                    workspace
                                            .problems()
                                            .list(InstructionFilter.PROBLEMS)
                                            .count(),
                                    "problem") + ", "
                            + Words.number(workspace.audit().head().entry()) + " entries");
        }
    }
}
