package hhda.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.PeriodSums;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunTotal;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.training.Workload;
import hhda.workspace.Workspace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Taking in a day's data and running it, beside two databases doing the same sums. */
final class DayTimes {
    private DayTimes() {}

    static void run(Path scratch) throws Exception {
        Workload workload = Workload.of(Benchmark.SYSTEMS, 6, scratch);
        try (Workspace workspace = workload.registered(true)) {
            Stopwatch ours = new Stopwatch();
            Stopwatch theirs = new Stopwatch();
            for (LocalDate day : workload.days()) {
                Path files = workload.data(day);
                theirs.time(() -> {
                    for (Path file : DiskFiles.list(files)) {
                        assertThat(IntakeTimes.readAndSplit(Files.newInputStream(file)))
                                .isPositive();
                    }
                });
                ours.time(() -> assertThat(workspace
                                .processing()
                                .receive(List.of(files), Progress.NONE)
                                .stuck())
                        .isEmpty());
            }
            Benchmark.row("Taking in a day's D0036 and D0380", ours.median(), theirs.median(), "s", 6);
            runs(workload, workspace);
            space(workload, workspace);
        }
    }

    private static void runs(Workload workload, Workspace workspace) throws Exception {
        RunScope scope = new RunScope(new SettlementDay(workload.runDay()), SettlementCode.SF, List.of());
        try (Peer duck = new Peer("jdbc:duckdb:", workload, workspace);
                Peer sqlite = new Peer("jdbc:sqlite:" + workload.root().resolve("periods.db"), workload, workspace)) {
            Stopwatch ours = new Stopwatch();
            Stopwatch ducks = new Stopwatch();
            Stopwatch sqlites = new Stopwatch();
            for (int round = 0; round < Integer.getInteger("benchmark.rounds", 21); round++) {
                ours.time(() -> workspace.runs().runUnchecked(scope, Progress.NONE));
                ducks.time(duck::totals);
                if (round % 7 == 0) {
                    sqlites.time(sqlite::totals);
                }
            }
            Map<String, String> totals = flat(workspace.runs().totals(1));
            assertThat(totals).isNotEmpty().isEqualTo(duck.totals()).isEqualTo(sqlite.totals());
            Benchmark.row("A run without the checks, against DuckDB", ours.median(), ducks.median(), "s", 1);
            Benchmark.row("A run without the checks, against SQLite", ours.median(), sqlites.median(), "s", 0.1);
            Benchmark.note("Counts and sums that all three agree on exactly", Words.number(totals.size()));
        }
    }

    /** By GSP Group, Supplier, class and period: the count and the milliwatt-hours. */
    private static Map<String, String> flat(List<RunTotal> totals) {
        Map<String, String> flat = new HashMap<>();
        totals.stream()
                .collect(Collectors.groupingBy(total -> total.key().gspGroup() + " "
                        + total.key().supplier() + " " + total.key().componentClass()))
                .forEach((key, parts) -> {
                    PeriodSums sum = RunTotal.sum(parts);
                    IntStream.range(0, sum.size())
                            .filter(i -> sum.count(i) > 0)
                            .forEach(i -> flat.put(
                                    key + " " + (i + 1),
                                    sum.count(i) + " " + sum.mwh(i).unscaledValue()));
                });
        return flat;
    }

    private static void space(Workload workload, Workspace workspace) throws Exception {
        try (Connection connection = DriverManager.getConnection(
                        "jdbc:sqlite:" + workspace.folder().database());
                Statement statement = connection.createStatement()) {
            double days = (double) Benchmark.SYSTEMS * workload.days().size();
            String pages = "SELECT sum(pgsize) FROM dbstat JOIN sqlite_schema USING (name) WHERE tbl_name ";
            Benchmark.row(
                    "Space for a Metering System's day",
                    statement
                                    .executeQuery(pages
                                            + "IN ('consumption', 'consumption_file', 'loaded_day', 'day_summary')")
                                    .getLong(1)
                            / days,
                    868,
                    "bytes",
                    200.0 / 868);
            long stored = 0;
            try (ResultSet names =
                    statement.executeQuery("SELECT stored FROM received_file WHERE flow IN ('D0036', 'D0380')")) {
                while (names.next()) {
                    stored += Files.size(workspace
                            .folder()
                            .root()
                            .resolve("files/" + names.getString(1).substring(0, 2) + "/" + names.getString(1)));
                }
            }
            Benchmark.note("Its share of the stored file", Math.round(stored / days) + " bytes");
            Benchmark.note(
                    "A run's stored results",
                    Words.number(statement.executeQuery(pages + "LIKE 'run%'").getLong(1)
                                    / workspace.runs().list().count())
                            + " bytes");
        }
    }
}
