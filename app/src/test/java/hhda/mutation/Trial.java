package hhda.mutation;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Market;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.SettlementDay;
import hhda.request.RequestFilter;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Tables;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;

/** A copy of a workspace that takes files one at a time, and holds each to a load or a named fault that left nothing. */
final class Trial implements AutoCloseable {
    private final Bench bench;
    private final Workspace workspace;
    private final StringBuilder given = new StringBuilder();
    private int files;

    Trial(Bench original, Path scratch) throws IOException {
        bench = Tables.copy(original, scratch);
        bench.clock.set("2026-06-10T09:00:00Z");
        workspace = bench.open();
    }

    void override(String flow, byte[] json) throws IOException {
        given.append(flow + ".json:\n" + new String(json, StandardCharsets.UTF_8));
        Files.write(Files.createDirectories(bench.folder.resolve("flows")).resolve(flow + ".json"), json);
    }

    /** Gives the files that the bytes turned out to be. */
    List<ReceivedFile> receive(byte[] bytes) throws IOException {
        Path file = Files.write(bench.folder.resolveSibling("file" + ++files), bytes);
        given.append(new String(bytes, StandardCharsets.UTF_8));
        SortedMap<String, List<String>> before = Tables.facts(bench.folder, "");
        ProcessingResult processed = orFail(() -> workspace.processing().receive(List.of(file), Progress.NONE));
        // Processing gets past an error of our own, so only the log shows one.
        Path errors = bench.folder.resolve("logs/errors.log");
        assertThat(Files.exists(errors) ? Files.readString(errors) : "")
                .as(given::toString)
                .isEmpty();
        assertThat(processed.files())
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each.note())
                        .as(given::toString)
                        .isNotBlank()
                        .doesNotContain("Exception", "Cannot invoke"));
        if (processed.count(FileArea.VALID) == 0) {
            assertThat(Tables.facts(bench.folder, "")).as(given::toString).isEqualTo(before);
        }
        return processed.files();
    }

    /** Does all that an analyst would next. Not even a refusal is allowed, since no value that loads may stop a run. */
    void carryOn() {
        bench.clock.set("2026-07-01T09:00:00Z");
        orFail(() -> workspace.problems().sendReports());
        List<Long> pending = workspace.requests().list(RequestFilter.PENDING).all().stream()
                .map(each -> each.request().id())
                .toList();
        if (!pending.isEmpty()) {
            orFail(() -> workspace.requests().accept(pending, "Agreed"));
        }
        orFail(() -> workspace.agenda().items());
        if (workspace.identity().market() == Market.HH) {
            RunScope scope = new RunScope(new SettlementDay(LocalDate.of(2026, 6, 15)), SettlementCode.SF, List.of());
            Run run = orFail(() -> workspace.runs().run(scope, Progress.NONE));
            assertThat(orFail(() -> workspace.runs().reproduce(run.number(), Progress.NONE)))
                    .isEmpty();
        }
    }

    private <T> T orFail(Supplier<T> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            throw new AssertionError(e + " after:\n" + given, e);
        }
    }

    @Override
    public void close() throws IOException {
        workspace.close();
        DiskFiles.deleteTree(bench.folder.getParent());
    }
}
