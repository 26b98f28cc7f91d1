package hhda.training.service;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.history.Viewer;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.portfolio.SystemSearch;
import hhda.registration.rules.InstructionRules;
import hhda.registration.rules.InstructionVerdict;
import hhda.standing.BuiltInStandingData;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.store.Ledger;
import hhda.testing.Flow;
import hhda.testing.TestClock;
import hhda.training.scenario.MarketScenarios;
import hhda.training.scenario.ScratchWorkspace;
import hhda.workspace.PortfolioService;
import hhda.workspace.ProcessingResult;
import hhda.workspace.host.UserAndClock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever happens at a registration service or a collector, the engine ends up holding what is relevant there. */
class InStepTest {
    private static final int EVENTS = 6;
    private static final Participant AGENT = new Participant(MarketRole.SMRA, "DST1");
    private static final Participant COLLECTOR = new Participant(MarketRole.NHHDC, "COL1");
    /** Appointed on every day, so that no change before a Significant Date goes unnoticed. */
    private static final RelationshipHistory APPOINTED = new RelationshipHistory(
            List.of(new Relationship(RelationshipType.DAA, Diary.FIRST, Diary.FIRST, null, null)));

    private static final UserAndClock HOST = new UserAndClock(new TestClock(), "ana");

    private static Mpan mpan(int serial) {
        return Mpan.parse(Flow.mpan(85, serial));
    }

    private static InstructionRules rules(Market market) {
        List<StandingRow> rows = new ArrayList<>(BuiltInStandingData.rows());
        Stream.of("DST1,R,85", "DST1,P,", "SUP1,X,", "SUP2,X,", "SUP5,X,", "COL1,C,", "COL2,C,", "COL1,D,", "COL2,D,")
                .forEach(row ->
                        rows.add(StandingRow.of(StandingKind.ROLE, List.of(row.split(",", -1)), DateRange.ALWAYS)));
        Stream.of("102", "105", "107")
                .forEach(id -> rows.add(
                        StandingRow.of(StandingKind.LOSS_CLASS, List.of("DST1", id, "A", ""), DateRange.ALWAYS)));
        Stream.of("1", "2")
                .forEach(id -> rows.add(StandingRow.of(StandingKind.PROFILE_CLASS, List.of(id, ""), DateRange.ALWAYS)));
        CollectorDiary.REGIMES
                .keySet()
                .forEach(id -> rows.add(StandingRow.of(StandingKind.SSC, List.of(id, ""), DateRange.ALWAYS)));
        return new InstructionRules(
                market,
                new StandingData(
                        kind -> rows.stream().filter(row -> row.kind() == kind).toList()),
                HOST.today());
    }

    @ParameterizedTest
    @CsvSource({"HH, SERVICE, 1500, 8", "NHH, SERVICE, 1500, 9", "NHH, COLLECTOR, 1000, 2"})
    void thousandsOfHistoriesGoThroughTheRules(Market market, SenderKind senderKind, int histories, int kinds) {
        InstructionRules rules = rules(market);
        String mpan = mpan(1).toString();
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < histories; seed++) {
            Diary diary = Diary.of(market, senderKind, seed);
            String aggregator = Diary.AGGREGATORS.get(seed % 2);
            SenderRegister before = new SenderRegister(senderKind, RelationshipHistory.EMPTY);
            RelationshipHistory held = RelationshipHistory.EMPTY;
            for (int event = 0; event <= EVENTS; event++) {
                SenderRegister after = diary.register();
                for (CollatedInstruction collated :
                        CollatedInstruction.derive(before, after, aggregator, diary.closing())) {
                    InstructionContent content = collated.content();
                    InstructionVerdict verdict = senderKind == SenderKind.SERVICE
                            ? rules.decide(AGENT, mpan, held, content)
                            : rules.decideForCollector(mpan, held, APPOINTED, content);
                    assertThat(verdict)
                            .as("seed %d, event %d: %s on %s", seed, event, content, held)
                            .isInstanceOf(InstructionVerdict.Applied.class);
                    assertThat(((InstructionVerdict.Applied) verdict).remarks())
                            .as("seed %d changed a day before its Significant Date", seed)
                            .isEmpty();
                    held = ((InstructionVerdict.Applied) verdict).history();
                    seen.merge(
                            collated.closing() == ClosingForm.SHORT
                                    ? "short"
                                    : content.relationships().isEmpty()
                                            ? "empty"
                                            : content.type().name(),
                            1,
                            Integer::sum);
                }
                assertThat(diary.faults(aggregator, held))
                        .as("seed %d, event %d", seed, event)
                        .isEmpty();
                assertThat(after.isHeldBy(aggregator, held))
                        .as("seed %d, event %d", seed, event)
                        .isTrue();
                before = after;
                diary.change();
            }
        }

        assertThat(seen)
                .as("every kind of instruction is well tried")
                .hasSize(kinds)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(100));
    }

    @ParameterizedTest
    @CsvSource({"HH, SERVICE", "NHH, SERVICE", "NHH, COLLECTOR"})
    void manyGoThroughRealFilesAndAWorkspace(Market market, SenderKind senderKind) {
        Participant sender = senderKind == SenderKind.SERVICE ? AGENT : COLLECTOR;
        List<Diary> diaries = IntStream.range(0, market == Market.HH ? 100 : 50)
                .mapToObj(i -> Diary.of(market, senderKind, 1_000_000 + i))
                .toList();
        List<SenderRegister> known = new ArrayList<>(
                Collections.nCopies(diaries.size(), new SenderRegister(senderKind, RelationshipHistory.EMPTY)));
        try (ScratchWorkspace scratch = ScratchWorkspace.create(MarketScenarios.of(market), "AGG1", HOST)) {
            int next = 1;
            for (int file = 1; file <= EVENTS; file++) {
                List<TrainingFlowWriter.Letter> letters = new ArrayList<>();
                for (int i = 0; i < diaries.size(); i++) {
                    Diary diary = diaries.get(i);
                    diary.change();
                    for (CollatedInstruction collated :
                            CollatedInstruction.derive(known.get(i), diary.register(), "AGG1", diary.closing())) {
                        letters.add(new TrainingFlowWriter.Letter(mpan(i), collated.content()));
                    }
                    known.set(i, diary.register());
                }
                ProcessingResult processed = scratch.receive(
                        file + ".txt",
                        new TrainingFlowWriter(market, sender, "AGG1", HOST.today()).instructions(file, next, letters));
                assertThat(processed.applied())
                        .as(processed.summary())
                        .isEqualTo(letters.size())
                        .isPositive();
                next += letters.size();
                for (int i = 0; i < diaries.size(); i++) {
                    assertThat(diaries.get(i)
                                    .faults(
                                            "AGG1",
                                            senderKind == SenderKind.SERVICE
                                                    ? scratch.workspace()
                                                            .portfolio()
                                                            .history(mpan(i), Ledger.NOW)
                                                    : scratch.workspace()
                                                            .portfolio()
                                                            .chronicle(mpan(i))
                                                            .at(Ledger.NOW, new Viewer.Collector(sender.id()))))
                            .as("system %d, file %d", i, file)
                            .isEmpty();
                }
            }
            if (senderKind == SenderKind.SERVICE) {
                assertSpansFollowRelationships(scratch.workspace().portfolio(), diaries.size());
            }
        }
    }

    /** Runs and searches read spans, which are stored apart from the relationships. */
    private static void assertSpansFollowRelationships(PortfolioService portfolio, int systems) {
        List<RelationshipHistory> histories = IntStream.range(0, systems)
                .mapToObj(i -> portfolio.history(mpan(i), Ledger.NOW))
                .toList();
        int appointedDays = 0;
        for (LocalDate day : Diary.FIRST
                .minusDays(1)
                .datesUntil(Diary.FIRST.plusDays(Diary.DAYS + 2))
                .toList()) {
            List<SystemSearch.Found> expected = new ArrayList<>();
            for (int i = 0; i < systems; i++) {
                RelationshipHistory history = histories.get(i);
                Relationship appointment = history.appointmentOn(day);
                if (appointment != null) {
                    expected.add(new SystemSearch.Found(
                            mpan(i),
                            false,
                            SystemSearch.TYPES.stream()
                                    .collect(Collectors.toMap(
                                            type -> type,
                                            type -> history.during(appointment, type, day)
                                                    .value()))));
                }
            }
            assertThat(portfolio.find(new SystemSearch("", day, Map.of())).all())
                    .filteredOn(found -> !found.values().isEmpty())
                    .as("on %s", day)
                    .isEqualTo(expected);
            appointedDays += expected.size();
        }
        assertThat(appointedDays).isGreaterThan(systems);
    }
}
