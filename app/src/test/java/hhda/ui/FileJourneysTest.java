package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.ui.kit.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An analyst clears each kind of file problem from the window alone. */
class FileJourneysTest extends Window {
    private static Flow file(String agent, int sequence, int instruction) {
        return Flow.instructions(agent, sequence).appoint(instruction, Flow.mpan(12, instruction), "SUPA");
    }

    private static Flow file(int sequence, int instruction) {
        return file("DIST", sequence, instruction);
    }

    private List<String> areas() {
        return bench.rows("files", "flow", "sequence", "area").stream()
                .filter(row -> row.startsWith("D0209"))
                .map(row -> row.substring(6))
                .toList();
    }

    @Test
    void ourProblemIsPutRightAndTheFileProcessedAgain() {
        open(Bench.withMdd(scratch));
        drop(file("LATE", 1, 1), "one.txt");
        assertThat(texts("#file-note")).contains("MDD does not have LATE as a registration agent");
        interact(() -> mainWindow.dropped(List.of(bench.file("late.csv", Bench.ROLES + "LATE,P,01/01/2026,,\n"))));
        settle();

        click("#resolve", "#cause-ours");
        assertThat(texts("#steps")).contains("flow 1", "Enable P:LATE");
        click("#confirm");
        assertThat(texts("#form-error")).contains("An explanation is required");
        explain("Our MDD was out of date");

        assertThat(texts("#file-area")).isEqualTo("Valid");
        assertThat(bench.rows("audit", "action", "reason"))
                .contains("file-moved Our MDD was out of date", "source-enabled Our MDD was out of date");
    }

    @Test
    void theSourcesProblemVoidsEveryFileBelowTheRevisedOne() {
        open(Bench.withMdd(scratch));
        drop(file(1, 7), "wrong-numbers.txt");
        drop(file(2, 8), "follows.txt");
        go(new Place.File(3));

        click("#resolve", "#cause-source");
        fill("#revised", "1");
        assertThat(texts("#steps")).contains("must be above 1");
        fill("#revised", "3");
        assertThat(texts("#steps")).contains("follows.txt", "flow 2");
        explain("They numbered from 7 by mistake");
        drop(file(3, 1), "revised.txt");

        assertThat(areas()).containsExactly("1 error", "2 error", "3 valid");
        assertThat(bench.sent("P0035_DIST"))
                .singleElement()
                .asString()
                .contains("instruction 1 is expected", "number 3");
        assertThat(texts("#rail-files")).as("voided files no longer count").isEqualTo("Files");
    }

    @Test
    void aFileDamagedInTransmissionMakesWayForItsCopy() throws IOException {
        open(Bench.withMdd(scratch));
        String damaged = file(1, 1).text().replace("DCA|20260101|2026", "DCA|20260101|20#6");
        interact(() -> mainWindow.dropped(List.of(bench.file("damaged.txt", damaged))));
        settle();
        assertThat(texts(".marked")).contains("7  DCA|20260101|20#6");
        answers.add(scratch.resolve("saved.txt"));
        click("#save-copy");
        assertThat(scratch.resolve("saved.txt")).hasContent(damaged);

        click("#resolve", "#cause-transmission");
        explain("Garbled by the gateway");
        // The copy comes the way that a gateway would bring it.
        Files.writeString(bench.folder.resolve("inbox/again.txt"), file(1, 1).text());
        until(() -> areas().size() == 2 && areas().get(1).endsWith("valid"));

        assertThat(areas()).containsExactly("1 corrupt", "1 valid");
    }

    @Test
    void aGapIsShownAndClosesWhenTheMissingFileComes() {
        open(Bench.withMdd(scratch));
        drop(file(1, 1), "one.txt");
        drop(file(3, 3), "three.txt");
        assertThat(texts("#file-note")).startsWith("File 3 from DIST is waiting for file 2.");
        assertThat(find("#flow-2").isDisabled()).isTrue();
        assertThat(find("#flow-2").getAccessibleHelp()).contains("must be disabled");

        click("#resolve", "#cause-transmission");
        explain("File 2 never arrived");
        assertThat(bench.sent("P0035_DIST")).singleElement().asString().contains("waiting for file 2");
        click("Sources");
        assertThat(texts(".strip")).isEqualTo("1 | 2 missing | 3");
        drop(file(2, 2), "two.txt");

        assertThat(texts(".strip")).isEqualTo("1 | 2 | 3");
        assertThat(areas()).containsExactly("1 valid", "3 valid", "2 valid");
    }

    @Test
    void aDuplicateStopsItsSourceUntilItIsMovedAsideByHand() {
        open(Bench.withMdd(scratch));
        drop(file(1, 1), "one.txt");
        drop(file(1, 1), "one-again.txt");
        assertThat(texts("#file-note")).contains("exact copy");
        click("Its source");
        assertThat(texts(".strip")).contains("1 duplicated");
        assertThat(has("#flow-2") || has("#flow-4"))
                .as("only moves out of error are offered")
                .isFalse();

        click("#flow-3");
        explain("Delivered twice");
        click("#flow-4");
        explain("Checking first");
        click("#flow-3");
        explain("It was delivered twice");
        click("#switch-DIST");
        explain("The copy is out of the way");
        drop(file(2, 2), "two.txt");

        assertThat(areas()).containsExactly("1 valid", "1 corrupt", "2 valid");
        click("History");
        assertThat(texts(".story")).contains("flow 3", "flow 4", "“Delivered twice”");
    }

    @Test
    void aPortfolioIsTakenOnFromItsAgentsNumbers() {
        open(Bench.withMdd(scratch));
        drop(file(41, 900), "first.txt");
        click("Sources", "#take-on");
        fill("#start-source", "p:dist");
        fill("#start-file", "41");
        fill("#start-instruction", "900");
        explain("Taken on from another aggregator");
        click("#refresh-DIST");
        explain("Asked by email");

        assertThat(areas()).containsExactly("41 valid");
        assertThat(texts(".panel")).contains("Expects file 42 and instruction 901", "Refresh requested | 1 Jul 2026");
    }

    @Test
    void aNewWorkspaceIsMadeFromTheWelcomeScreen() {
        launchOn(new Bench(scratch), Optional.empty());
        click("#welcome-new");
        fill("#folder", bench.folder.toString());
        fill("#participant", "AG");
        click("#confirm");
        assertThat(texts("#form-error")).contains("four letters or digits");
        fill("#participant", "aggr");
        click("#confirm", "#rail-files");

        assertThat(texts("#files")).contains("Start with Market Domain Data");
        assertThat(bench.rows("audit", "action", "user")).containsExactly("workspace-created ana");
    }
}
