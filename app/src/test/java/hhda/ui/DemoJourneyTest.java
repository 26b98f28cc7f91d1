package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;

/** A new user's first minutes. It also leaves a screenshot of every screen, in both themes. */
class DemoJourneyTest extends Window {
    @Test
    void theDemoOpensAndOneClickShowsARunsTotals() throws IOException {
        launchOn(new Bench(scratch), Optional.empty());
        screenshot("welcome");
        click("#welcome-demo", "#run");

        assertThat(texts("#run-title")).as("the run that is next owed").isEqualTo("Run 2: II for 17 Jun 2026");
        assertThat(texts("#held")).contains("nothing was sent");
        hasRoomFor(7, "#run-findings");
        screenshot("runs-held");
        click("Totals");
        BigDecimal shown = figure("#total-import").add(figure("#total-export"));
        hasRoomFor(7, "#totals");
        click("#send-anyway");
        explain("It is only the demo");
        // The window's figure against the files that went to Settlement, each of whose figures is rounded by itself.
        List<BigDecimal> sent = new ArrayList<>();
        for (Path file : DiskFiles.list(
                mainWindow.context().orElseThrow().workspace().folder().outbox())) {
            if (file.getFileName().toString().matches("D0(040|298)_CAPG_20260617.*")) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.matches("(ASC|ABE)\\|.*"))
                        .forEach(line -> sent.add(new BigDecimal(line.split("\\|")[1])));
            }
        }
        assertThat(shown)
                .isGreaterThan(BigDecimal.valueOf(1000))
                .isCloseTo(
                        sent.stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                        org.assertj.core.data.Offset.offset(BigDecimal.valueOf(5L * sent.size(), 5)));
        assertThat(texts("#totals")).contains("_C London", "_E", "_F", "_H");
        hasRoomFor(9, "#totals");
        hasRoomFor(5, "#runs");
        screenshot("runs");
        click("#totals .hyperlink");
        hasRoomFor(12, "#shares");
        screenshot("explain");
        click("#close");
        fill("#run-day", "29/6/2026");
        choose("#run-code", "SF  Initial Settlement");
        click("#run", "#compare");
        pick("Run 1, SF for 29 Jun 2026");
        screenshot("compare");
        click("#close");
        otherScreens();
    }

    @Override
    boolean showsDarkTheme() {
        return true;
    }

    private void otherScreens() {
        click("#rail-exceptions");
        hasRoomFor(12, "#cases");
        screenshot("exceptions");
        click("#rail-requests");
        hasRoomFor(12, "#requests");
        screenshot("requests");
        click("#rail-standing");
        hasRoomFor(11, "#standing-participant");
        screenshot("standing");
        click("#rail-reports");
        hasRoomFor(11, "#report-exceptions");

        click("#rail-files", "#area-error");
        assertThat(texts("#file-note")).contains("Significant Date");
        hasRoomFor(12, "#files");
        screenshot("files");
        click("#resolve", "#cause-source");
        screenshot("resolve");
        click("#cancel", "Sources (1 disabled)");
        assertThat(texts(".strip")).contains("4 missing");
        screenshot("sources");
        click("Sent");
        hasRoomFor(14, "#sent");
        screenshot("sent");
        click("#rail-problems");
        hasRoomFor(14, "#problems");
        click("#by-reason");
        assertThat(texts("#reason-groups")).contains("Not a valid Supplier");
        screenshot("problems");
        click("#rail-today");
        assertThat(texts("#agenda"))
                .contains(
                        "P:CAPL is disabled",
                        "File 5 from MDLD is waiting for file 4",
                        "24 failed instructions",
                        "6 appointments",
                        "No loss factors are held",
                        "overdue");
        screenshot("today");
        timelines();
        click("#rail-audit");
        hasRoomFor(12, "#ledger");
        screenshot("audit");
    }

    private void hasRoomFor(int rows, String table) {
        assertThat(ScreenFit.rows(find(table)))
                .as("the rows that " + table + " has room for")
                .isGreaterThanOrEqualTo(rows);
    }

    private BigDecimal figure(String query) {
        return new BigDecimal(texts(query).replace(",", ""));
    }

    /** The demo's sites are numbered, and each of the first few has its own quirk. */
    private void site(int index) {
        fill("#mpan-search", Flow.mpan(81 + index % 4, 1_000_000 + index * 37));
        assertThat(texts("#systems")).endsWith("| 1 system");
    }

    private void timelines() {
        click("#rail-systems");
        site(19);
        assertThat(texts("#timeline .plot"))
                .as("twenty years, with every Supplier's name in full")
                .contains("2008", "2024", "LARK", "KSTL", "HERN", "WREN", "SWFT");
        hasRoomFor(14, "#systems");
        screenshot("timeline");
        site(20);
        assertThat(texts("#timeline .plot")).as("a one-day appointment").contains("Appointed", "26 Jun");
        screenshot("timeline-one-day");
        site(17);
        click("#recent");
        interact(() -> ((Button) lookup(".marker").queryAll().stream()
                        .reduce((earlier, later) -> later)
                        .orElseThrow())
                .fire());
        screenshot("timeline-change");
        site(9);
        click("#recent");
        screenshot("timeline-recent");
        click("Days", "29 Jun 2026", "#open-day");
        hasRoomFor(7, "#periods");
        screenshot("day");
        click("#close");
    }
}
