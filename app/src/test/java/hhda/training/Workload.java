package hhda.training;

import hhda.market.Market;
import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** The generator's files, a kind at a time, for the benchmark. Each method fills a new folder and gives it. */
public record Workload(DemoPortfolio portfolio, Path root) {
    public static Workload of(int systems, int days, Path root) {
        return new Workload(new DemoPortfolio(503, systems, LocalDate.of(2026, 6, 16), days, "OPER"), root);
    }

    /** The day with revised data, and the first of the changed registrations. */
    public LocalDate runDay() {
        return portfolio.lastDay().minusDays(1);
    }

    public List<LocalDate> days() {
        return portfolio.firstDay().datesUntil(portfolio.lastDay().plusDays(1)).toList();
    }

    /** An analyst on the day after the last. */
    public UserAndClock host() {
        return new UserAndClock(
                Clock.offset(Clock.systemUTC(), Duration.between(Instant.now(), Instant.parse("2026-06-17T09:00:00Z"))),
                "ana");
    }

    private DemoFlowWriter files(String name) throws IOException {
        return new DemoFlowWriter(Files.createDirectories(root.resolve(name)), portfolio.testFlag());
    }

    public Path standing() throws IOException {
        DemoFlowWriter files = files("standing");
        new DemoStandingFiles(portfolio).writeMdd(files.folder(), Market.HH);
        new DemoStandingFiles(portfolio).writeLossFactors(files);
        return files.folder();
    }

    /** The take-on, and with changes also the instructions that follow it. */
    public Path instructions(boolean asRefresh, boolean changes) throws IOException {
        DemoFlowWriter files = files("instructions-" + asRefresh + "-" + changes);
        for (DemoParticipants.Distributor distributor : DemoParticipants.DISTRIBUTORS) {
            DemoRegistrationFiles agent = new DemoRegistrationFiles(portfolio, files, distributor);
            agent.takeOn(asRefresh);
            if (changes) {
                agent.changes();
            }
        }
        return files.folder();
    }

    public Path data(LocalDate day) throws IOException {
        DemoFlowWriter files = files("data-" + day);
        new DemoConsumptionFiles(portfolio, files, day).write();
        return files.folder();
    }

    /** A workspace with standing data and the whole portfolio, and no half-hourly data. */
    public Workspace registered(boolean asRefresh) throws IOException {
        Workspace workspace =
                Workspace.create(root.resolve("workspace"), DemoParticipants.AGGREGATOR, Market.HH, host());
        workspace.processing().receive(List.of(standing()), Progress.NONE);
        take(workspace, instructions(asRefresh, true));
        return workspace;
    }

    /** Takes a folder in, and deletes it. */
    public static void take(Workspace workspace, Path folder) throws IOException {
        ProcessingResult processed = workspace.processing().receive(List.of(folder), Progress.NONE);
        if (!processed.stuck().isEmpty()) {
            throw new IllegalStateException(String.join("\n", processed.lines()));
        }
        DiskFiles.deleteTree(folder);
    }
}
