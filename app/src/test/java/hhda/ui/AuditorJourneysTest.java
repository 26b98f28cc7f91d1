package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.DatePicker;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** An auditor follows a Metering System's history, and can change nothing. */
class AuditorJourneysTest extends Window {
    private static final String CORRECTED = Flow.mpan(12, 1);
    private static final String DELETED = Flow.mpan(12, 2);

    /** De-energised from 15 March, corrected to 20 March; then a failed instruction, and another system withdrawn. */
    private Bench history() {
        Bench made = Bench.withMdd(scratch);
        made.receive(Flow.instructions("DIST", 1).appoint(1, CORRECTED, "SUPA").appoint(2, DELETED, "SUPB"));
        made.receive(
                Flow.instructions("DIST", 2).instruction(3, "HH05", CORRECTED, "20260315", "EST|20260101|20260315|D"));
        made.clock.set("2026-07-02T09:00:00Z");
        made.receive(Flow.instructions("DIST", 3)
                .instruction(4, "HH05", CORRECTED, "20260315", "EST|20260101|20260101|E", "EST|20260101|20260320|D")
                .instruction(5, "HH07", CORRECTED, "20260501", "LLF|20260501|DIST|999")
                .instruction(6, "HH01", DELETED, "20260101"));
        made.receive(
                Flow.of("D0036001", "C|COLA")
                        .day(CORRECTED, "AI", "SUPA", "20260301", 48, "E|1.0")
                        .day(CORRECTED, "AI", "SUPA", "20260302", 40, "A|2.0")
                        .day(DELETED, "AI", "SUPB", "20260303", 48, "A|2.0"),
                Flow.of("D0036001", "C|COLA")
                        .created("20260620060000")
                        .day(CORRECTED, "AI", "SUPA", "20260301", 48, "A|1.5"));
        made.ok("source", "disable", "P:DIST", "--reason", "Agent is mid-upgrade");
        return made.as("audra");
    }

    @Test
    void aBarLeadsToItsFileAndTheViewBeforeTheCorrectionCanBeSeen() {
        open(history());
        click("#rail-systems");
        assertThat(texts("#system-title")).isEqualTo(CORRECTED);
        click(".bar.off");
        assertThat(texts("#chosen")).contains("energisation status D from 20 Mar 2026", "Instruction 4 from DIST");
        click("#choice-next");
        assertThat(find(".bar.mark-removed").getAccessibleText()).contains("De-energised from 15 Mar 2026");
        assertThat(find(".bar.mark-added").getAccessibleText()).contains("De-energised from 20 Mar 2026");

        click("#to-file");
        assertThat(texts(".detail")).contains("flow3.txt", "EST|20260101|20260320|D|");
        click("#back", "#known-earlier", "#known-earlier", "#known-earlier");
        assertThat(find(".bar.off").getAccessibleText()).endsWith("from 15 Mar 2026");
        assertThat(texts("#known-at")).contains("1 Jul 2026");
        assertThat(has(".data-actual")).as("the data came later").isFalse();
        screenshot("known-at");

        fill("#known-typed", "2026-07-02");
        interact(() -> find("#known-typed").fireEvent(new ActionEvent()));
        settle();
        assertThat(find(".bar.off").getAccessibleText()).endsWith("from 20 Mar 2026");
        click(".marker.tone-bad");
        assertThat(find(".bar.mark-at-fault").getAccessibleText()).contains("DIST/999");
    }

    @Test
    void aDeletedSystemIsFoundAndSeenAsItWas() {
        open(history());
        click("#rail-systems");
        choose("#filter-EST", "D");
        assertThat(texts("#systems")).contains(CORRECTED).doesNotContain(DELETED);
        choose("#filter-EST", "Any status");
        fill("#mpan-search", DELETED.substring(6, 10) + " " + DELETED.substring(10));
        assertThat(texts("#systems")).contains("Deleted").endsWith("1 system");
        assertThat(has(".bar.ours")).isFalse();

        click("#known-earlier", "#known-earlier");
        assertThat(texts("#timeline .plot")).contains("SUPB", "Appointed");
    }

    @Test
    void daysShowTheirQualityAndOpenWithEveryVersion() throws IOException {
        open(history());
        click("#rail-systems", "#recent");
        assertThat(Stream.of("actual", "partial", "missing")
                        .map(quality ->
                                find(".data-" + quality).getAccessibleText().replaceFirst("\\..*", "")))
                .containsExactly("Actual on 1 Mar 2026", "Partial on 2 Mar 2026", "Missing on 3 Mar 2026");
        interact(() -> ((hhda.ui.timeline.TimelineView) find("#timeline")).moveCursor(LocalDate.of(2026, 3, 2)));
        assertThat(texts(".readout"))
                .isEqualTo("2 Mar 2026 | SUPA | Appointed | COLA | C | Energised | DIST/100 | _C | Partial");
        click(".data-actual");
        assertThat(texts("#versions"))
                .containsSubsequence("Version 2", "COLA", "72.000 kWh", "Version 1", "48.000 kWh");
        click("#close");

        answers.addAll(List.of(scratch.resolve("t.png"), scratch.resolve("t.pdf")));
        click("#export-timeline", "#export-timeline");
        assertThat(ImageIO.read(scratch.resolve("t.png").toFile()).getWidth()).isGreaterThan(1200);
        try (PDDocument pdf = Loader.loadPDF(scratch.resolve("t.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(CORRECTED, "audra");
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isNotEmpty();
        }
    }

    @Test
    void theLedgerIsFilteredAndLeadsToWhatItTouched() {
        open(history());
        click("#rail-audit");
        fill("#audit-text", "mid-upgrade");
        assertThat(texts("#entry")).contains("source-disabled", "ana", "“Agent is mid-upgrade”");
        fill("#audit-text", "");
        fill("#audit-mpan", DELETED);
        assertThat(texts("#ledger")).as("two instructions and a file of data").contains("3 entries");
        choose("#audit-action", "instruction-applied");
        interact(() -> ((DatePicker) find("#audit-to")).setValue(LocalDate.of(2026, 7, 1)));
        choose("#audit-source", "P:DIST");
        choose("#audit-user", "ana");
        fill("#audit-file", "flow1");
        assertThat(texts("#ledger")).contains("1 entry");

        click("#entry-mpan");
        assertThat(texts("#timeline .plot")).contains("SUPB");
    }

    @Test
    void anAuditorChangesNothingAndTheirWindowProcessesNothing() throws IOException {
        Bench made = history();
        Files.writeString(
                made.folder.resolve("inbox/waiting.txt"),
                Flow.instructions("OTHR", 1)
                        .appoint(1, Flow.mpan(13, 1), "SUPA")
                        .text());
        List<String> ledger = made.rows("audit", "entry", "detail");
        open(made);
        assertThat(texts("#read-only")).contains("audra is an auditor");

        for (List<String> screen : List.of(
                List.of("#rail-files", "#take-in", "#process-now"),
                List.of("Sources (1 disabled)", "#switch-DIST", "#take-on"),
                List.of("#rail-problems", "#reprocess", "#resend", "#note", "#bulk", ".can-resolve"),
                List.of("#rail-runs", "#run"),
                List.of("#rail-audit"),
                List.of("Users", "#give-role"))) {
            click(screen.get(0));
            screen.stream()
                    .skip(1)
                    .forEach(control -> assertThat(find(control).getAccessibleHelp())
                            .as(control)
                            .contains("auditor")
                            .matches(help -> find(control).isDisabled()));
        }
        drop(Flow.instructions("DIST", 4), "dropped.txt");
        assertThat(texts("#failure")).contains("This needs an analyst");

        assertThat(bench.rows("audit", "entry", "detail")).isEqualTo(ledger);
        assertThat(made.folder.resolve("inbox/waiting.txt")).exists();
    }

    @Test
    void anAdministratorGivesARoleAndCanOpenReadOnly() {
        open(history().as("ana"));
        click("#rail-audit", "Users", "#give-role");
        fill("#account", "Ben");
        explain("Joined the team");
        assertThat(texts("#users")).contains("ben | analyst");

        interact(() -> mainWindow.open(bench.folder, true));
        settle();
        click("#rail-runs");
        assertThat(find("#run").getAccessibleHelp()).isEqualTo("The workspace is open read-only.");
    }

    @Test
    void oneSearchBoxFindsEachKindOfThingAndBackReturns() {
        Bench made = history().as("ana");
        made.ok("aggregate", "--date", "2026-03-01", "--code", "R1");
        open(made);
        for (List<String> search : List.of(
                List.of(DELETED.substring(8), DELETED),
                List.of("dist 5", "Instruction 5 from DIST"),
                List.of("flow2", "flow2.txt"),
                List.of("run 1", "Run 1: R1 for 1 Mar 2026"))) {
            push(KeyCode.SHORTCUT, KeyCode.K);
            settle();
            fill("#finder", search.get(0));
            push(KeyCode.ENTER);
            settle();
            assertThat(texts(".detail .heading")).isEqualTo(search.get(1));
        }
        click("#back");
        assertThat(texts(".detail .heading")).isEqualTo("flow2.txt");
    }

    @Test
    void todaySaysWhenThereIsNothingToDoAndOffersAnOverdueBackup() {
        Bench made = Bench.withMdd(scratch);
        open(made);
        assertThat(texts("#agenda")).contains("Nothing needs you");

        made.clock.set("2026-07-09T09:00:00Z");
        until(() -> has(".agenda-item"));
        answers.add(scratch.resolve("safe.zip"));
        click(".agenda-item");
        assertThat(scratch.resolve("safe.zip")).exists();
        assertThat(texts("#agenda")).contains("Nothing needs you");
    }
}
