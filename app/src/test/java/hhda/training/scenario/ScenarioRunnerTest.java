package hhda.training.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.testing.Flow;
import hhda.testing.TestClock;
import hhda.training.service.ClosingForm;
import hhda.workspace.host.UserAndClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScenarioRunnerTest {
    private static final UserAndClock HOST = new UserAndClock(new TestClock(), "ana");

    private static Scenario example(int number) {
        return MarketScenarios.of(Market.HH).scenarios().get(number - 1);
    }

    private static Scenario nhh(int number) {
        return MarketScenarios.of(Market.NHH).scenarios().get(number - 1);
    }

    private static ScenarioResult play(Scenario scenario, WhatIf whatIf) {
        return new ScenarioRunner(scenario, scenario.script().options().get(0), whatIf, HOST).play();
    }

    private static WhatIf changing(Scenario scenario, RelationshipType type, int index, String from, String value) {
        return WhatIf.none(scenario)
                .changing(
                        scenario.after().details().of(type).get(index),
                        LocalDate.parse(from),
                        null,
                        value,
                        scenario.legend());
    }

    private static List<String> codes(ScenarioResult played) {
        return played.recipients().get(0).instructions().get(0).reasons().stream()
                .map(logged -> logged.code().text())
                .toList();
    }

    static Stream<Arguments> options() {
        return MarketScenarios.allScenarios().stream()
                .flatMap(scenario -> scenario.script().options().stream()
                        .map(variant -> arguments(
                                scenario.market() + " " + scenario.folder(), variant.closing(), scenario, variant)));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("options")
    void theSimulatorDerivesWhatIsPrintedAndTheEngineHoldsWhatIsExpected(
            String folder, ClosingForm closing, Scenario scenario, ScenarioScript.Variant variant) {
        ScenarioResult played = new ScenarioRunner(scenario, variant, WhatIf.none(scenario), HOST).play();

        assertThat(played.recipients())
                .hasSameSizeAs(variant.printed().keySet())
                .allSatisfy(recipient -> {
                    assertThat(recipient.held()).isEqualTo(scenario.before().relevantTo(recipient.aggregator()));
                    assertThat(recipient.file())
                            .isEqualTo(scenario.printed(variant, recipient.aggregator())
                                    .orElseThrow());
                    assertThat(recipient.result()).isEqualTo(scenario.expected(recipient.aggregator()));
                });
        assertThat(played.matches()).isTrue();
    }

    @Test
    void movingTheSwitchMovesAllThatGoesWithIt() {
        ScenarioResult played = play(example(3), changing(example(3), RelationshipType.SUP, 1, "1998-12-01", "s2"));

        assertThat(played.recipients())
                .allMatch(each -> each.allApplied() && each.asExpected())
                .extracting(each ->
                        each.instructions().get(0).content().significantDate().toString())
                .containsExactly("1998-11-30", "1998-12-01");
        assertThat(played.recipients().get(1).file()).contains("LLF|19981003|DST1|102|", "LLF|19990101|DST1|105|");
        assertThat(played.matches()).as("it is no longer the printed example").isFalse();
    }

    @Test
    void anUnknownValueFailsAndChangesNothing() {
        ScenarioResult played =
                play(example(2), changing(example(2), RelationshipType.LLF, 1, "1999-01-01", "DST1/999"));

        assertThat(codes(played)).containsExactly("H05");
        assertThat(played.recipients().get(0).difference().isEmpty()).isTrue();
        assertThat(RuleQuestion.of(
                        Market.HH, played.recipients().get(0).instructions().get(0)))
                .filteredOn(mark -> !mark.reasons().isEmpty())
                .extracting(RuleQuestion.Mark::checkpoint)
                .containsExactly(RuleQuestion.VALUES);
    }

    @Test
    void aMissingLineMayFailOrMayQuietlyDoHarm() {
        Scenario first = example(1);
        WhatIf.Line collector = new WhatIf.Line(
                "AGG1", first.after().details().of(RelationshipType.DCA).get(0));
        assertThat(codes(play(first, WhatIf.none(first).without(collector, first.legend()))))
                .containsExactly("H11");

        Scenario sixth = example(6);
        WhatIf.Line off = new WhatIf.Line(
                "AGG1", sixth.after().details().of(RelationshipType.EST).get(1));
        ScenarioResult played = play(sixth, WhatIf.none(sixth).without(off, sixth.legend()));
        assertThat(new ScenarioNarration(played).verdict(played.recipients().get(0)))
                .startsWith("Every check passed, yet");
    }

    @Test
    void anAggregatorWithNoRelevantChangeIsSentNothing() {
        ScenarioResult played = play(example(1), changing(example(1), RelationshipType.DAA, 0, "1998-10-03", "DA2"));

        assertThat(played.recipients())
                .extracting(
                        ScenarioResult.Recipient::aggregator,
                        each -> each.instructions().size(),
                        ScenarioResult.Recipient::asExpected)
                .containsExactly(tuple("AGG1", 0, true), tuple("AGG2", 1, true));
    }

    @ParameterizedTest
    @CsvSource({
        "SUP, 1998-10-03, TOOLONG, Try S1 or S2",
        "MCL, 1998-10-03, '', Try MC1",
        "LLF, 1998-10-03, 102, Try DB1/LLF2",
        "DAA, 1998-10-03, DA3, Try DA1 or DA2",
        "GGP, 1998-10-03, |, Try G3",
        "SUP, 0998-10-03, S1, A date must be",
        "SUP, 1998-10-03, S1, has already"
    })
    void whatCouldNotBeSentIsRefused(RelationshipType type, String from, String value, String message) {
        assertThatThrownBy(() -> changing(example(1), type, 0, from, value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "2, PSS, 1, 1999-01-01, 1/0999, NIS, VALUES",
        "9, EAC, 0, 1998-10-03, tpr33=1224, NTY, REGIMES",
        "10, SUP, 0, 1998-11-01, S1, NFR, BACKED"
    })
    void aNonHalfHourlyFaultFailsUnderItsOwnCheck(
            int number,
            RelationshipType type,
            int index,
            String from,
            String value,
            String code,
            RuleQuestion checkpoint) {
        ScenarioResult played = play(nhh(number), changing(nhh(number), type, index, from, value));

        assertThat(codes(played)).containsExactly(code);
        assertThat(new ScenarioNarration(played)
                        .checks(played.recipients().get(0).instructions().get(0)))
                .filteredOn(mark -> !mark.reasons().isEmpty())
                .extracting(RuleQuestion.Mark::checkpoint)
                .containsExactly(checkpoint);
    }

    @Test
    void anEacThatAnAdvanceNoLongerCoversStaysRelevant() {
        ScenarioResult played =
                play(nhh(10), changing(nhh(10), RelationshipType.EAC, 1, "1998-12-05", "TPR33=1238.5 00034=3485"));

        assertThat(played.recipients().get(0).result().of(RelationshipType.EAC))
                .extracting(Relationship::value)
                .containsExactly("00033=1224.0 00034=3512.0", "00033=1238.5 00034=3485.0");
    }

    @Test
    void aCollectorThatChangesAggregatorEmptiesOneViewAndFillsAnother() {
        ScenarioResult played = play(nhh(10), changing(nhh(10), RelationshipType.DAA, 0, "1998-10-03", "DA2"));

        assertThat(played.recipients())
                .allMatch(ScenarioResult.Recipient::allApplied)
                .extracting(ScenarioResult.Recipient::result)
                .containsExactly(RelationshipHistory.EMPTY, nhh(10).expected("AGG1"));
    }

    @ParameterizedTest
    @CsvSource({
        "EAC, 1224, Try TPR33=1000 TPR34=1000",
        "EAC, TPR99=1, Try TPR33",
        "EAC, TPR33=1.25, Try TPR33",
        "EAC, TPR33=1 00033=2, Try TPR33",
        "AA, TPR33=1 TPR34=2, give its last day",
        "PSS, 01/0005, Try PC1/SSC5"
    })
    void figuresThatCouldNotBeSentAreRefused(RelationshipType type, String value, String message) {
        assertThatThrownBy(() -> changing(nhh(10), type, 0, "1998-10-03", value))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(message);
    }

    @Test
    void aScratchWorkspaceRefusesLiveFilesAndLeavesNothingBehind() {
        Path folder;
        try (ScratchWorkspace scratch = ScratchWorkspace.create(MarketScenarios.of(Market.HH), "AGG1", HOST)) {
            folder = scratch.workspace().folder().root();
            assertThatThrownBy(() -> scratch.load(
                            "live.txt",
                            Flow.instructions("DST1", 1)
                                    .to("A|AGG1")
                                    .appoint(1, Flow.mpan(85, 1), "SUP1")
                                    .text()))
                    .hasMessageContaining("takes only TR01");
            assertThat(folder).isDirectory();
        }
        assertThat(folder.getParent()).doesNotExist();
    }

    @Test
    void theHandoutAsksOnItsFirstPageAndAnswersOnTheRest(@TempDir Path folder) throws IOException {
        ScenarioResult played = play(example(3), WhatIf.none(example(3)));
        HandoutPdf.save(played, folder.resolve("three.pdf"));

        try (PdfReader reader = new PdfReader(Files.readAllBytes(folder.resolve("three.pdf")))) {
            PdfTextExtractor pages = new PdfTextExtractor(reader);
            assertThat(pages.getTextFromPage(1))
                    .contains("S2 (SUP2)", "What is the Significant Date", "Training material")
                    .doesNotContain("HH01");
            assertThat(pages.getTextFromPage(2)).contains("DA1 (AGG1)", "ISD|19990331|");
            assertThat(pages.getTextFromPage(4)).contains("DA2 (AGG2)", "ISD|19990401|");
        }
        assertThatThrownBy(() -> HandoutPdf.save(played, folder.resolve("three.doc")))
                .hasMessageContaining(".pdf");
    }
}
