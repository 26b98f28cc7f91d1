package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.ui.kit.WindowPreferences;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** A trainer presents the examples, and a trainee works through a drill. */
class TrainingJourneysTest extends Window {
    private void keys(KeyCode... codes) {
        for (KeyCode code : codes) {
            type(code);
            settle();
        }
    }

    private void openTraining(String lesson) {
        launchOn(new Bench(scratch), Optional.empty());
        click("#welcome-training", lesson);
    }

    @Test
    void anExampleIsSteppedThroughWithTheArrowKeys() {
        openTraining("#example-3");
        assertThat(texts("#training-mark")).startsWith("Training.");
        assertThat(texts("#legend").replace('\u00a0', ' ')).contains("MS200 = 85", "S2 = SUP2", "DA1 = AGG1");

        keys(KeyCode.RIGHT);
        assertThat(texts("#slide")).contains("− DA1 (AGG1)", "+ DA2 (AGG2)");

        keys(KeyCode.RIGHT);
        assertThat(texts(".for-AGG1 .answer")).isEqualTo("31 Mar 1999");
        assertThat(texts(".for-AGG2 .answer")).isEqualTo("1 Apr 1999");

        keys(KeyCode.RIGHT);
        assertThat(texts(".for-AGG1")).contains("HH01", "| S1 |");
        screenshot("training-player");
        click("#option-2");
        assertThat(texts(".for-AGG1")).contains("short closing form").doesNotContain("| S1 |");
        keys(KeyCode.PAGE_DOWN);
        assertThat(texts(".for-AGG1"))
                .contains(
                        "ISD|19990331|\nDAA|19981003|19981003|19990331|\nZPT", "derived what the specification prints");

        keys(KeyCode.RIGHT);
        assertThat(texts(".for-AGG1")).contains("is held, and is open", "it is applied");

        keys(KeyCode.RIGHT);
        assertThat(texts(".mark-removed")).isEqualTo("− Appointed");

        keys(KeyCode.RIGHT);
        assertThat(texts(".for-AGG2")).contains("7 relationships are new");

        keys(KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(texts(".for-AGG2")).contains("holds exactly what is expected");

        keys(KeyCode.LEFT);
        assertThat(texts("#slide-title")).isEqualTo("What is inserted");
    }

    @Test
    void aCollectorsExampleIsPlayedInTheOtherMarket() {
        openTraining("#examples-nhh");
        click("#example-10", "#step-details");
        assertThat(texts("#slide-title")).startsWith("The collector's details");
        assertThat(texts("#slide")).contains("DA1 (AGG1)", "+ AA 4,718 kWh");
        assertThat(texts("#legend").replace('\u00a0', ' ')).contains("DC1 = COL1", "TPR33 = 00033");
        keys(KeyCode.RIGHT);
        assertThat(texts("#slide")).contains("3,512 on TPR34 is no longer relevant");
        keys(KeyCode.RIGHT);
        assertThat(texts("#slide")).contains("(NH09) for 3 Oct 1998", "1,240 kWh on TPR33 + 3,478 on TPR34");
        screenshot("training-collector");

        click("#what-if-change");
        fill("#value", "TPR33=1240");
        click("#confirm", "#step-checks");
        assertThat(texts(".why-not")).startsWith("NTX").contains("lacks regime 00034");
    }

    @Test
    void theClassIsAskedFirstAndGivenAHandout() {
        open(Bench.withMdd(scratch));
        List<String> ledger = bench.rows("audit", "entry");
        click("#rail-training", "#example-4", "#option-2", "#ask-first", "#step-significant-date");
        assertThat(texts("#slide")).contains("What is the Significant Date").doesNotContain("31 Mar");

        keys(KeyCode.RIGHT);
        assertThat(texts(".answer")).isEqualTo("First instruction: 31 Mar 1999 | Second instruction: 1 Apr 1999");
        keys(KeyCode.RIGHT);
        assertThat(texts("#question")).contains("Which type");
        click("#next");

        keys(KeyCode.LEFT);
        assertThat(has("#question")).as("what was revealed stays so").isFalse();

        answers.add(scratch.resolve("handout.pdf"));
        click("#handout");
        assertThat(scratch.resolve("handout.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF")
                .contains("4. New Supplier, same aggregator");
        assertThat(bench.rows("audit", "entry"))
                .as("the open workspace is untouched")
                .isEqualTo(ledger);
    }

    @Test
    void theTrainerAsksWhatIf() {
        openTraining("#example-6");
        click("#what-if-change");
        fill("#from", "31 Nov 98");
        click("#confirm");
        assertThat(texts("#form-error")).contains("not a date in the calendar");

        fill("#from", "10 Dec 98");
        click("#confirm");
        assertThat(texts("#slide")).contains("(HH05) for 10 Dec 1998");
        keys(KeyCode.END);
        assertThat(texts("#slide")).contains("in step with the service");
        click("#what-if-reset", "#step-instruction");
        assertThat(texts("#slide")).contains("(HH05) for 15 Dec 1998");

        click("#all-lessons", "#example-1", "#what-if-remove");
        choose("#line", "DA1. Collector: DC1 (COL1), 3 Oct 1998");
        click("#confirm");
        assertThat(texts(".why-not")).startsWith("H11: There would be no collector appointment");
    }

    @Test
    void aDrillIsDoneOnTheNormalScreensAndLeavesNoTrace() {
        open(Bench.withMdd(scratch));
        click("#rail-training", "#drill-transmission");
        Path folder = mainWindow.context().orElseThrow().workspace().folder().root();
        assertThat(stage.getTitle()).contains("Training");
        assertThat(texts("#coach")).contains("Training drill", "Goal: Free the damaged", "Not there yet");

        click("#ring");
        assertThat(texts("#reply")).contains("Ring again");
        click("#close", "#hint");
        assertThat(texts("#drill-steps")).contains("choose Transmission");
        click("#close", "#resolve", "#cause-transmission");
        explain("Garbled on the way");
        assertThat(texts("#drill-state")).isEqualTo("Not there yet");
        click("#ring", "#close");
        assertThat(texts("#drill-state")).isEqualTo("Goal reached");

        screenshot("training-drill");

        click("#drill-again");
        assertThat(texts("#drill-state")).isEqualTo("Not there yet");
        until(() -> !Files.exists(folder));
        click("#drill-leave", "#drill-missing", "#run");

        click("#ring", "#close", "#run");
        assertThat(texts("#drill-state")).isEqualTo("Goal reached");
        click("#drill-leave", "#leave-training");
        assertThat(new MainWindowModel(
                                bench.host(),
                                new WindowPreferences(scratch.resolve("user")),
                                mainWindow.worker(),
                                opened -> {},
                                failure -> {})
                        .lastWorkspace())
                .contains(bench.folder);
    }
}
