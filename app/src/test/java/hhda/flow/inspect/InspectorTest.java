package hhda.flow.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.layout.FlowCatalogue;
import hhda.market.Progress;
import hhda.testing.Flow;
import hhda.testing.Sample;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class InspectorTest {
    private static final String[] SECRETS = {"pin4321", "first-pw", "second-pw", "third-pw", "reader-pw", "bluebird"};

    /** Day n of June 2026 starts at line 49n - 46, and its period p holds n.p kWh. */
    private static String month() {
        Flow flow = Flow.of("D0390001", "C|COLA").to("G|CAPG").add("18A|" + Sample.AMSID + "|AI|_C");
        for (int day = 1; day <= 30; day++) {
            flow.add("18B|" + (20_260_600 + day));
            for (int period = 1; period <= 48; period++) {
                flow.add("18C|" + period + "|A|" + day + "." + period);
            }
        }
        return flow.text();
    }

    static Stream<String> withSecrets() {
        Sample meter = Sample.of("D0268");
        return Stream.of(
                meter.text(),
                Sample.of("D0302").text(),
                meter.with("first-pw", "first-pw-is-much-too-long").text(),
                meter.with("EL1||4", "EL1|4").text(),
                meter.with("EL1||4", "EL1||||4").text(),
                meter.with("02A|", "O2A|").text(),
                meter.with("user2|", "user2|\n").text(),
                meter.with(" ; 02A", "|02A").text(),
                meter.text().replace("D0268002", "D0268009"),
                meter.text().replace("D0268002", "D0010002"),
                meter.text().replaceFirst(".*\n", ""),
                meter.text() + meter.text());
    }

    @ParameterizedTest
    @MethodSource("withSecrets")
    void secretsAreHiddenEverywhereUntilAskedForHoweverTheFileIsBroken(String text) {
        FlowInspector masked = SamplesTest.inspector(text);
        RecordPage page = masked.page(1, Progress.NONE);
        assertThat(page + " " + masked.check(Progress.NONE).faults())
                .doesNotContain(SECRETS)
                .contains("******");
        assertThat(masked.check(Progress.NONE).hasSecrets()).isTrue();
        assertThat(SECRETS)
                .allMatch(secret -> masked.find(secret, 0, Progress.NONE).isEmpty());
        assertThat(masked.revealing(true).page(1, Progress.NONE).entries())
                .extracting(FlowRecord::text)
                .containsExactlyElementsOf(text.lines().toList());
    }

    @Test
    void aSoundRecordLosesOnlyItsSecrets() {
        assertThat(SamplesTest.inspector(Sample.of("D0268").text())
                        .page(1, Progress.NONE)
                        .entries()
                        .get(2)
                        .text())
                .startsWith("02A|OUT1|EL1||4|6|******|user1|******|user2|******|user3|******|******|GS|");
    }

    @Test
    void aPageFromTheMiddleKnowsItsPlaceAndHasItsDaysWhole() {
        RecordPage page = SamplesTest.inspector(month()).page(120, Progress.NONE);
        FlowRecord first = page.entries().get(0);
        assertThat(page.entries()).hasSize(1000);
        assertThat(page.more()).isTrue();
        assertThat(List.of(
                        first.summary(),
                        first.parent().summary(),
                        first.parent().parent().name()))
                .containsExactly("19  ·  A  ·  3.19 kWh", "3 Jun 2026", "Asset Metering System");
        DayProfile day = page.curveAt(120).orElseThrow();
        assertThat(day.title()).contains(Sample.AMSID, "3 Jun 2026");
        assertThat(day.lines().get("Period Asset Metering System Metered Data"))
                .hasSize(48)
                .containsEntry(1, new BigDecimal("3.1"));
        assertThat(page.curveAt(150).orElseThrow().title()).endsWith("4 Jun 2026");
    }

    @Test
    void totalsAreChartedByThePeriodAboveThem() {
        RecordPage page = SamplesTest.inspector(Sample.of("D0376").text()).page(1, Progress.NONE);
        assertThat(page.curveAt(1).orElseThrow().lines().values())
                .containsExactly(new TreeMap<>(Map.of(35, new BigDecimal("0.0100"))));
    }

    @Test
    void searchFindsValuesAndNamesAndGoesRound() {
        FlowInspector inspector = SamplesTest.inspector(month());
        assertThat(inspector.find("20260630", 0, Progress.NONE)).hasValue(1424);
        assertThat(inspector.find("settlement DATE", 3, Progress.NONE)).hasValue(52);
        assertThat(inspector.find("settlement date", 1424, Progress.NONE)).hasValue(3);
        assertThat(inspector.find("absent", 0, Progress.NONE)).isEmpty();
    }

    @Test
    void faultsPastTheListAreStillCountedAndMarked() {
        FlowInspector inspector = SamplesTest.inspector(
                Sample.of("D0297").with("45C|1|", "10500*45C|x|").text());
        InspectionResult inspection = inspector.check(Progress.NONE);
        assertThat(inspection.verdict()).isEqualTo("10,500 faults, the first 10,000 listed");
        assertThat(inspector.page(10_400, Progress.NONE).faults()).hasSize(103);
    }

    @Test
    void aPageOfAnEndlessFileIsReadWithoutTheRestAndACheckCanBeCancelled() {
        byte[] head = Zips.bytes(month().replaceFirst("ZPT.*\n", ""));
        FlowInspector endless = FlowInspector.of(new FlowSource(
                "endless",
                Long.MAX_VALUE,
                () -> new SequenceInputStream(new ByteArrayInputStream(head), new InputStream() {
                    @Override
                    public int read() {
                        return '\n';
                    }
                })));
        assertThat(endless.page(1, Progress.NONE).entries()).hasSize(1000);
        assertThatThrownBy(() -> endless.check((step, fraction) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void theEnvelopeIsCheckedAsLoadingChecksIt() {
        String text = Sample.of("D0297").text();
        assertThat(SamplesTest.faults("")).containsExactly("line 1: the file is empty");
        assertThat(SamplesTest.faults("x".repeat(40_000)))
                .singleElement()
                .asString()
                .contains("longer than");
        assertThat(SamplesTest.faults(text.replaceFirst("ZPT.*\n", "")))
                .singleElement()
                .asString()
                .contains("cut short");
        assertThat(SamplesTest.faults(text.replace("|2|||", "|2|1||")))
                .singleElement()
                .asString()
                .contains("checksum");
        assertThat(SamplesTest.faults(text + text)).containsExactly("line 5: there are records after the trailer");
        assertThat(SamplesTest.faults(text.replace("D0297", "D9999")))
                .containsExactly("line 1: there is no layout for D9999");
    }

    @Test
    void anOverrideWithoutNamesOrRoutesKeepsTheRulesThatShip(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("D0390.json"), """
                {"name": "Ours", "versions": {"001": [{"group": "18A", "occurs": "1-*",
                  "items": [{"item": "J0003", "name": "Asset", "format": "NUM(13)"}]}]}}""");
        FlowSource source = SamplesTest.inspector(
                        Flow.of("D0390001", "C|COLA").add("18A|" + Sample.MPAN).text())
                .source();
        assertThat(new FlowInspector(source, FlowCatalogue.overriddenFrom(folder), true, false)
                        .check(Progress.NONE)
                        .faults())
                .extracting(FileFault::item)
                .containsExactly("route", "J0003 Asset");
    }
}
