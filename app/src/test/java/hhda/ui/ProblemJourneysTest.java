package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** An analyst clears failed instructions from the window alone. */
class ProblemJourneysTest extends Window {
    private static final String FIRST = Flow.mpan(12, 1);
    private static final String SECOND = Flow.mpan(12, 2);

    private List<String> states() {
        return bench.rows("instructions", "number", "state");
    }

    @Test
    void failFixReprocess() {
        open(Bench.withMdd(scratch));
        drop(Flow.instructions("DIST", 1).appoint(1, FIRST, "NEWS"), "one.txt");
        click("#rail-problems");
        assertThat(texts(".reason")).contains("H02", "Missing standing data may be the cause");
        assertThat(texts(".at-fault")).isEqualTo("NEWS, 1 Jan 2026");
        assertThat(texts("#problems")).contains("2 left");
        click(".can-resolve");
        explain("NEWS is in the next MDD");

        interact(() -> mainWindow.dropped(List.of(bench.file("news.csv", Bench.ROLES + "NEWS,X,01/01/2026,,\n"))));
        settle();
        assertThat(texts("#problems")).contains("Would apply");
        click(".is-resolved");
        explain("MDD is loaded");
        click("#reprocess-cured");
        explain("MDD now has NEWS");

        assertThat(states()).containsExactly("1 applied");
        assertThat(texts("#problems")).contains("No problems");
        assertThat(texts(".story")).contains("is ours to resolve", "was ours and is resolved", "“MDD now has NEWS”");
    }

    @Test
    void failResendSupersede() {
        open(Bench.withMdd(scratch));
        drop(Flow.instructions("DIST", 1).appoint(1, FIRST, "NONE").appoint(2, SECOND, "NONE"), "one.txt");
        click("#rail-problems");
        assertThat(find("#send-reports").getAccessibleHelp()).contains("No instruction is marked");
        click("#select-all", "#bulk");
        pick("Ask for a resend…");
        explain("There is no Supplier NONE");

        click("#send-reports");
        assertThat(texts("#preview")).contains("To DIST: 2 instructions", FIRST, "H02");
        click("#confirm");
        assertThat(bench.sent("D0023_DIST"))
                .singleElement()
                .asString()
                .contains("MSH|" + FIRST + "|20260101|\nINH|1|\nINR|H02|", "INH|2|");
        assertThat(find("#send-reports").isDisabled()).isTrue();
        assertThat(find("#resend").getAccessibleHelp()).contains("already reported");

        drop(Flow.instructions("DIST", 2).appoint(3, FIRST, "SUPA"), "two.txt");
        assertThat(texts("#instruction-state")).isEqualTo("Superseded");
        assertThat(states()).containsExactly("1 superseded", "2 failed", "3 applied");
    }

    @Test
    void reprocessingSaysWhichLaterInstructionForbidsIt() {
        open(Bench.withMdd(scratch));
        drop(
                Flow.instructions("DIST", 1)
                        .appoint(1, FIRST, "SUPA")
                        .instruction(2, "HH05", FIRST, "20260201", "EST|20260101|20260201|X")
                        .instruction(3, "HH05", FIRST, "20260301", "EST|20260101|20260301|D"),
                "one.txt");
        click("#rail-problems");

        assertThat(find("#reprocess").isDisabled()).isTrue();
        assertThat(texts("#reprocess-bar")).contains("because instruction 3");
        click("#note");
        explain("Rang the agent");
        assertThat(bench.rows("audit", "action", "user", "reason")).contains("problem-noted ana Rang the agent");
    }

    @Test
    void theLogIsFilteredGroupedAndExportedWithAllItsItems() throws IOException {
        Bench prepared = Bench.withMdd(scratch);
        prepared.receive(Flow.instructions("DIST", 1).appoint(1, FIRST, "NONE"));
        prepared.clock.set("2026-07-08T09:00:00Z");
        prepared.receive(
                Flow.instructions("OTHR", 1).instruction(1, "HH06", Flow.mpan(13, 1), "20260101", "GGP|20260101|_J"));
        open(prepared);
        click("#rail-problems");
        assertThat(texts("#problems")).contains("2 problems", "3 overdue");

        for (List<String> filter : List.of(
                List.of("source", "P:OTHR", "Any source", "OTHR 1"),
                List.of("type", "HH01", "Any type", "DIST 1"),
                List.of("supplier", "NONE", "Any Supplier", "DIST 1"),
                List.of("gsp", "_J", "Any GSP Group", "OTHR 1"),
                List.of("age", "7 days or older", "Any age", "DIST 1"))) {
            choose("#filter-" + filter.get(0), filter.get(1));
            assertThat(texts("#problems")).as(filter.get(0)).contains("1 problem |", filter.get(3));
            choose("#filter-" + filter.get(0), filter.get(2));
        }
        click("#by-reason", "Metering System not held");
        assertThat(texts("#problems")).contains("1 problem |", "OTHR 1");

        answers.add(scratch.resolve("log.csv"));
        click("#problems .export");
        assertThat(Files.readAllLines(scratch.resolve("log.csv")))
                .hasSize(2)
                .first()
                .isEqualTo(
                        "\ufeffsource,number,type,mpan,significantDate,state,codes,attempted,reasons,canResolve,resolved,reprocess,resend,requested,refresh");
    }

    @Test
    void rowsAreChosenByKeyboardAsSoonAsTheScreenOpens() {
        Bench prepared = Bench.withMdd(scratch);
        Flow flow = Flow.instructions("DIST", 1);
        IntStream.rangeClosed(1, 6).forEach(number -> flow.appoint(number, Flow.mpan(12, number), "NONE"));
        prepared.receive(flow);
        open(prepared);
        click("#rail-problems");

        push(KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN);
        settle();
        assertThat(texts("#bulk")).contains("3 selected");
        push(KeyCode.SHIFT, KeyCode.UP);
        settle();
        click("#bulk");
        pick("Ask for a resend…");
        explain("There is no Supplier NONE");
        click("#send-reports", "#confirm");
        assertThat(bench.sent("D0023").get(0).lines().filter(line -> line.startsWith("INH")))
                .containsExactly("INH|2|", "INH|3|");

        click("#select-all");
        assertThat(texts("#bulk")).contains("6 selected");
    }
}
