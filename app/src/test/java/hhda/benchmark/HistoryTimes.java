package hhda.benchmark;

import hhda.aggregation.RunScope;
import hhda.aggregation.timetable.Timetable;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.training.Workload;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The same work with 28 months held, every run of the timetable included, and with one week. */
final class HistoryTimes {
    private static final int SPARE_DAYS = 6;

    private HistoryTimes() {}

    static void run(Path scratch) throws Exception {
        List<Workload> both =
                List.of(years(scratch), Workload.of(Benchmark.SYSTEMS / 10, 7 + SPARE_DAYS, scratch.resolve("week")));
        Map<String, List<Stopwatch>> times = new LinkedHashMap<>();
        BiFunction<String, Integer, Stopwatch> watch =
                (work, side) -> times.computeIfAbsent(work, key -> List.of(new Stopwatch(), new Stopwatch()))
                        .get(side);
        try (Workspace years = fill(both.get(0));
                Workspace week = fill(both.get(1))) {
            for (int round = 0; round < 2 * SPARE_DAYS; round++) {
                Workload workload = both.get(round % 2);
                Workspace workspace = round % 2 == 0 ? years : week;
                LocalDate day = workload.portfolio().lastDay().minusDays(SPARE_DAYS - 1L - round / 2);
                Path data = workload.data(day);
                watch.apply("a day's load", round % 2).time(() -> Workload.take(workspace, data));
                for (SettlementCode code : List.of(SettlementCode.SF, SettlementCode.R1, SettlementCode.R2)) {
                    watch.apply("a run", round % 2)
                            .time(() -> workspace
                                    .runs()
                                    .run(new RunScope(new SettlementDay(day), code, List.of()), Progress.NONE));
                }
                collect(workspace);
            }
            Benchmark.note(
                    "Held after 28 months",
                    Words.count(years.runs().list().count(), "run") + ", "
                            + Words.number(size(years.folder().root()) / 1_000_000) + " MB");
        }
        Stopwatch firstCases = new Stopwatch();
        firstCases.time(
                () -> fromOpening(both.get(0), workspace -> workspace.cases().all(Progress.NONE)));
        Benchmark.note(
                "Finding the cases of 28 months for the first time",
                String.format(Locale.UK, "%.1f s", firstCases.median()));
        for (int round = 0; round < 60; round++) {
            Workload workload = both.get(round % 2);
            watch.apply("the timetable, from opening", round % 2)
                    .time(() ->
                            fromOpening(workload, workspace -> workspace.runs().timetable()));
            watch.apply("Today's list, from opening", round % 2)
                    .time(() -> fromOpening(
                            workload, workspace -> workspace.agenda().items()));
            if (round < 18) {
                Files.deleteIfExists(workload.root().resolve("workspace/work/today-checks"));
                watch.apply("the same, checking every due run afresh", round % 2)
                        .time(() -> fromOpening(
                                workload, workspace -> workspace.agenda().allItems(Progress.NONE)));
            }
        }
        for (int round = 0; round < 36; round++) {
            int side = round % 2;
            try (Desktop desktop = new Desktop(both.get(side).host(), scratch.resolve("user" + round))) {
                watch.apply("opening it at Today", side)
                        .time(() -> desktop.open(both.get(side).root().resolve("workspace")));
                for (RailSection section : EnumSet.range(RailSection.FILES, RailSection.AUDIT)) {
                    watch.apply(section.title(), side).time(() -> desktop.go(new Place.Top(section)));
                }
            }
        }
        times.forEach((work, sides) -> Benchmark.row(
                "28 months against a week: " + work,
                sides.get(0).median(),
                sides.get(1).median(),
                "s",
                1.5));
        HandoverTimes.measure(both.get(0).root().resolve("workspace"));
    }

    static Workload years(Path scratch) {
        // Filling 28 months takes most of the time, so a folder that an earlier run filled can be given. It is used up.
        Path filled = Path.of(
                System.getProperty("benchmark.years", scratch.resolve("years").toString()));
        return Workload.of(Benchmark.SYSTEMS / 10, Integer.getInteger("benchmark.days", 852) + SPARE_DAYS, filled);
    }

    /** A workspace that has just been opened has nothing in its caches, as for a scheduler's command. */
    private static void fromOpening(Workload workload, Consumer<Workspace> work) {
        try (Workspace workspace = Workspace.open(workload.root().resolve("workspace"), workload.host(), false)) {
            work.accept(workspace);
        }
    }

    static Workspace fill(Workload workload) throws IOException {
        Path folder = workload.root().resolve("workspace");
        if (Files.exists(folder)) {
            Workspace filled = Workspace.open(folder, workload.host(), false);
            collect(filled);
            return filled;
        }
        Workspace workspace = workload.registered(true);
        List<LocalDate> days = workload.days().subList(0, workload.days().size() - SPARE_DAYS);
        for (LocalDate day : days) {
            Workload.take(workspace, workload.data(day));
        }
        for (Timetable.Slot slot : workspace.runs().timetable()) {
            if (slot.isOwed(workload.host().today()) && days.contains(slot.day())) {
                workspace.runs().runUnchecked(slot.scope(), Progress.NONE);
            }
        }
        collect(workspace);
        return workspace;
    }

    /** Plays the gateway. */
    private static void collect(Workspace workspace) throws IOException {
        for (Path file : DiskFiles.list(workspace.folder().outbox())) {
            Files.delete(file);
        }
        workspace.processing().process(Progress.NONE);
    }

    private static long size(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}
