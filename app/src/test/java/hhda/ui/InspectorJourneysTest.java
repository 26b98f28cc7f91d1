package hhda.ui;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Sample;
import hhda.testing.Zips;
import hhda.ui.kit.widget.RawLines;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.TreeView;
import org.junit.jupiter.api.Test;

/** Someone looks inside flows, with and without a workspace. */
class InspectorJourneysTest extends Window {
    private void enter(String query, String text) {
        fill(query, text);
        Node field = find(query);
        interact(() -> field.fireEvent(new ActionEvent()));
        settle();
    }

    private static Flow month() {
        Flow flow = Flow.of("D0390001", "C|COLA").to("G|CAPG").add("18A|" + Sample.AMSID + "|AE|_C");
        for (int day = 1; day <= 30; day++) {
            flow.add("18B|" + (20_260_600 + day));
            for (int period = 1; period <= (day == 28 ? 47 : 48); period++) {
                flow.add("18C|" + period + "|A|"
                        + (day == 2 && period == 3
                                ? "n/a"
                                : Math.max(0, 200 - (period - 26) * (period - 26)) + ".125"));
            }
        }
        return flow;
    }

    @Test
    void aDroppedFlowIsCheckedSearchedChartedAndExportedWithNoWorkspace() {
        launchOn(new Bench(scratch), Optional.empty());
        drop(month(), "assets.txt");
        assertThat(texts("#inspected")).contains("D0390 Asset Metering System", "2 faults", "from HHDC COLA");
        assertThat(texts(".marked")).contains("55  18C|3|A|n/a");
        assertThat(texts(".record-tree .faulty")).contains("'n/a' is not a number");
        assertThat(texts("#day-chart")).contains("2 Jun 2026");
        screenshot("inspector");

        click("Line 1326, group 18B: 28 Jun 2026 has 48 periods, but 47 are given");
        assertThat(texts(".marked")).contains("1326  18B|20260628");
        assertThat(texts("#day-chart")).contains("28 Jun 2026");
        enter(".find-in-file", "20260605");
        RawLines text = (RawLines) find(".raw-text");
        assertThat(text.getSelectionModel().getSelectedItem().number()).isEqualTo(199);
        assertThat(((TreeView<?>) find(".record-tree"))
                        .getSelectionModel()
                        .getSelectedItem()
                        .toString())
                .contains("5 Jun 2026");
        click("2  ·  A  ·  0.125 kWh");
        assertThat(text.getSelectionModel().getSelectedItem().number()).isEqualTo(201);
        enter(".find-in-file", "nowhere");
        assertThat(texts(".inspector-status")).isEqualTo("Not found");
        click(".later-lines");
        assertThat(texts(".inspector-status")).isEqualTo("Lines 1,001 to 1,472");

        answers.addAll(List.of(scratch.resolve("records.json"), scratch.resolve("faults.csv")));
        click(".export-records", "#export-faults");
        assertThat(scratch.resolve("records.json")).content().contains("\"itemName\": \"GSP Group Id\"", "20260630");
        assertThat(scratch.resolve("faults.csv")).content().hasLineCount(3).contains("55,18C,J2273");
    }

    @Test
    void passwordsInAZippedFlowAreShownOnlyWhileAskedFor() throws IOException {
        launchOn(new Bench(scratch), Optional.empty());
        answers.add(Files.write(
                scratch.resolve("two.zip"),
                Zips.of(Map.of(
                        "customer.txt",
                        Zips.bytes(Sample.of("D0302")
                                .with("bluebird", "bluebird-too-long")
                                .text()),
                        "meter.txt",
                        Zips.bytes(Sample.of("D0268").text())))));
        click("#welcome-inspect");
        assertThat(texts("#inspector")).contains("******").doesNotContain("bluebird");
        click(".show-secrets");
        assertThat(texts("#faults")).contains("bluebird");
        click(".show-secrets");
        assertThat(texts("#inspector")).doesNotContain("bluebird");
        answers.add(scratch.resolve("records.csv"));
        click(".export-records");
        assertThat(scratch.resolve("records.csv"))
                .content()
                .contains("Acme Ltd")
                .doesNotContain("bluebird");
        click(".show-secrets");
        choose("#members", "meter.txt");
        assertThat(texts("#inspector")).contains("No faults", "user1").doesNotContain("pin4321");
    }

    @Test
    void aFaultThatLoadingFoundIsMarkedOnce() {
        open(Bench.withMdd(scratch));
        drop(Sample.of("D0036").with("48*103|A|1.5", "103|A|x ; 47*103|A|1").file(), "data.txt");
        assertThat(find(".marked").getAccessibleHelp()).containsOnlyOnce("'x' is not a number");
    }

    @Test
    void aMisdirectedFlowIsExplainedAndMaskedOnTheFilesScreen() {
        open(Bench.withMdd(scratch));
        drop(Sample.of("D0268").between("M|MOPA", "A|AGGR").with("%A", "%M").file(), "meter.txt");
        assertThat(texts("#file-note")).contains("Advanced Meter Technical Details", "not for an aggregator");
        assertThat(texts(".detail")).contains("02A|OUT1", "******").doesNotContain("pin4321");
        screenshot("files-inspector");
        click("#enlarge");
        assertThat(texts("#faults")).contains("no route from MOP to HHDA");
        click("#close", ".show-secrets");
        assertThat(texts(".detail")).contains("pin4321");
    }
}
