package hhda.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.nio.file.ExtendedOpenOption;
import hhda.exchange.FileArrival;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.table.ExportableRows;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.training.scenario.HandoutPdf;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.Scenario;
import hhda.training.scenario.ScenarioResult;
import hhda.training.scenario.ScenarioRunner;
import hhda.training.scenario.WhatIf;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving over a file that another program has open. Only Windows forbids it. */
@EnabledOnOs(OS.WINDOWS)
class OpenFileTest {
    private static final String ADVICE =
            " seems to be open in another program, such as Excel. Close it there and try again.";

    @TempDir
    static Path scratch;

    private static Bench bench;

    @TempDir
    Path folder;

    @BeforeAll
    static void fill() {
        bench = Bench.withMdd(scratch);
    }

    /** Holds a file as Excel does, which lets others only read it, and checks that nothing in its folder changes meanwhile. */
    @SuppressWarnings("try") // The channel is used by being held.
    private void whileOpen(Path file, Runnable attempt) throws IOException {
        Map<Path, String> before = contents();
        try (FileChannel held = FileChannel.open(
                file, StandardOpenOption.READ, ExtendedOpenOption.NOSHARE_WRITE, ExtendedOpenOption.NOSHARE_DELETE)) {
            attempt.run();
        }
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> hashes = new HashMap<>();
        for (Path file : DiskFiles.list(folder)) {
            hashes.put(file, DiskFiles.sha256(file));
        }
        return hashes;
    }

    private Bench.Result portfolio(Path file) {
        return bench.run("report", "portfolio", "--date", "2026-01-01", "--out", file.toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"june.csv", "june.csv.about.csv"})
    void aReportAndItsNoteStayAsTheyWereUntilBothAreClosed(String open) throws IOException {
        Path file = Files.writeString(folder.resolve("june.csv"), "old rows");
        Files.writeString(folder.resolve("june.csv.about.csv"), "old note");
        whileOpen(folder.resolve(open), () -> {
            Bench.Result refused = portfolio(file);
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("was not saved. " + open + ADVICE);
        });
        assertThat(portfolio(file).status()).isZero();
        assertThat(file).content().contains("mpan");
    }

    @Test
    void aBackupSaysToCloseTheOldOne() throws IOException {
        Path file = folder.resolve("safe.zip");
        bench.ok("backup", file.toString());
        whileOpen(
                file,
                () -> assertThat(bench.run("backup", file.toString()).err()).contains("safe.zip" + ADVICE));
    }

    @Test
    void soDoATableACopyAndAHandout() throws IOException {
        Path file = Files.writeString(folder.resolve("old.pdf"), "old");
        try (Workspace workspace = bench.open()) {
            FileArrival roles =
                    workspace.files().list(null, "roles").all().get(0).arrival();
            ExportableRows<?> table = ExportableRows.of(ReportCatalogue.COLUMNS, ReportCatalogue.ALL);
            Scenario scenario = MarketScenarios.allScenarios().get(0);
            ScenarioResult played = new ScenarioRunner(
                            scenario, scenario.script().options().get(0), WhatIf.none(scenario), bench.host())
                    .play();
            List<ThrowableAssert.ThrowingCallable> savers = List.of(
                    () -> workspace.reports().exportTable("Reports", table, file, Progress.NONE),
                    () -> workspace.files().saveCopy(roles.stored(), roles.member(), file),
                    () -> HandoutPdf.save(played, file));
            whileOpen(
                    file,
                    () -> savers.forEach(saver -> assertThatThrownBy(saver)
                            .isInstanceOf(Refusal.class)
                            .hasMessageEndingWith("old.pdf" + ADVICE)));
        }
    }
}
