package hhda.training;

import hhda.aggregation.RunScope;
import hhda.exchange.inbound.StatedDetails;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.processing.ProblemLog;
import hhda.request.AppointmentOffers;
import hhda.request.RequestFilter;
import hhda.standing.Setting;
import hhda.store.disk.DiskFiles;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Loads the demo's files and does some of an analyst's work on them, so that it holds one of each flow that we send. */
record DemoStory(Workspace workspace, DemoPortfolio portfolio, Progress progress) {
    private static final int LEFT_PENDING = 6;

    void play(Path files) throws IOException {
        Map<Boolean, List<Path>> revised = DiskFiles.list(files).stream()
                .collect(Collectors.partitioningBy(
                        file -> file.getFileName().toString().contains("revised")));
        workspace.processing().receive(revised.getOrDefault(false, List.of()), progress);
        // These beat Gate Closure by the time that is stated for them.
        Path allocations = Files.createDirectory(files.resolve("allocations"));
        new DemoRequestFiles(portfolio, new DemoFlowWriter(allocations, portfolio.testFlag())).writeAllocations();
        Instant delivered = new SettlementDay(portfolio.firstDay()).startOf(20).toInstant();
        workspace
                .processing()
                .receive(
                        List.of(allocations),
                        new StatedDetails(null, delivered, "Carried over from the previous system."),
                        progress);
        progress.at("Answering Suppliers and agents", Progress.UNKNOWN);
        List<Long> offers = workspace.requests().list(RequestFilter.PENDING).all().stream()
                .map(each -> each.request().id())
                .toList();
        workspace
                .requests()
                .accept(
                        offers.subList(0, offers.size() - LEFT_PENDING - 1),
                        "Covered by the Supplier's framework contract.");
        workspace
                .requests()
                .reject(
                        offers.subList(offers.size() - 1, offers.size()),
                        AppointmentOffers.ASK_THE_AGENT,
                        "No contract covers this site.");
        workspace
                .problems()
                .act(
                        workspace.problems().list(InstructionFilter.PROBLEMS.ofType("HH05")).page(null, 0, 1).stream()
                                .map(each -> each.instruction().id())
                                .toList(),
                        "X is not an energisation status.",
                        ProblemLog::resend);
        workspace.problems().sendReports();

        workspace.standing().set(Setting.BM_UNITS, "_C,_H", "Agreed with the Suppliers in these GSP Groups.");
        workspace
                .runs()
                .run(
                        new RunScope(new SettlementDay(portfolio.lastDay().minusDays(1)), SettlementCode.SF, List.of()),
                        progress);
        // These come after the run, so that running its day again gives something to compare.
        workspace.processing().receive(revised.getOrDefault(true, List.of()), progress);
    }
}
