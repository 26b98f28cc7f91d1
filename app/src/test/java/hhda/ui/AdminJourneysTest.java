package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.MenuBar;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;

/** Backups, archives, verifying and the unexpected, from the window. */
class AdminJourneysTest extends Window {
    private Bench withAnOldDay() {
        Bench made = Bench.withMdd(scratch);
        made.receive(
                Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA"),
                Flow.of("D0036001", "C|COLA").day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1.0"));
        made.ok("aggregate", "--date", "2026-06-15", "--code", "RF");
        made.ok("set", "archive-months", "0", "--reason", "To try it");
        return made;
    }

    private void menu(String item) {
        MenuBar bar = (MenuBar) find(".menu-bar");
        interact(() -> bar.getMenus().get(0).getItems().stream()
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    @Test
    void daysAreArchivedAndBroughtBack() {
        Bench made = withAnOldDay();
        // The day after the RF deadline of 15 June 2026, which is the only day that has had that run.
        made.clock.set("2027-07-28T09:00:00Z");
        open(made);
        click("#rail-audit", "Archives", "#archive");
        screenshot("archive-form");
        answers.add(scratch.resolve("june.zip"));
        fill("#explanation", "Short of space");
        click("#confirm");
        assertThat(texts("#form-error")).contains("16 Jun 2026", "no RF run", "nothing was archived");
        fill("#archive-to", "15/6/2026");
        answers.add(scratch.resolve("june.zip"));
        explain("Short of space");
        assertThat(texts("#archives")).contains("15 Jun 2026 | 15 Jun 2026 | june.zip");
        screenshot("archives");

        answers.add(scratch.resolve("june.zip"));
        click("#bring-back");
        explain("A dispute");
        assertThat(texts("#archives")).contains("No days are archived");
    }

    @Test
    void aDailyBackupIsArrangedAndThenOpenedReadOnly() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("safe"));
        open(withAnOldDay());
        menu("Daily Backups…");
        fill("#backup-folder", folder.toString());
        screenshot("daily-backups");
        explain("Policy");
        until(() ->
                DiskFiles.list(folder).stream().anyMatch(file -> file.toString().endsWith("2026-07-01.zip")));

        answers.add(DiskFiles.list(folder).get(0));
        menu("Open a Backup Read-Only…");
        assertThat(has("#read-only")).isTrue();
        assertThat(stage.getTitle()).contains("2026-07-01.zip");
        assertThat(texts("#ledger")).contains("backup-folder was changed");
    }

    @Test
    void theLedgerIsCheckedAgainstAnOldReport() {
        open(withAnOldDay());
        click("#rail-audit", "#verify-report");
        fill("#printed-entry", "3");
        fill("#printed-hash", "0123");
        click("#confirm");
        assertThat(texts("#form-error")).contains("first 12 characters");
        fill("#printed-hash", "0123456789ab");
        click("#confirm");
        assertThat(texts("#faults")).contains("Ledger entry 3 has the hash", "has been rewritten");
        screenshot("verification");
    }

    @Test
    void anUnexpectedErrorIsLoggedAndTheWindowGoesOn() {
        open(withAnOldDay());
        interact(() -> mainWindow.context().orElseThrow().change("Failing", progress -> {
            throw new IllegalStateException("nobody saw this coming");
        }));
        settle();
        assertThat(texts("#failure")).contains("errors.log").doesNotContain("IllegalStateException");
        assertThat(bench.folder.resolve("logs/errors.log")).content().contains("nobody saw this coming", "\tat ");
        click("Copy the details", "#close", "#rail-runs");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString()).contains("nobody saw this coming"));
        assertThat(texts("#run-title")).contains("Run 1");
    }
}
