package hhda.training.service;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.market.Market;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Role;
import hhda.registration.Content;
import hhda.registration.History;
import hhda.registration.InstructionRules;
import hhda.registration.Verdict;
import hhda.standing.BuiltIn;
import hhda.standing.Standing;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.store.Ledger;
import hhda.testing.Flow;
import hhda.testing.TestClock;
import hhda.training.scenario.Course;
import hhda.training.scenario.Scratch;
import hhda.workspace.Host;
import hhda.workspace.Processed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever happens at the registration service, the engine ends up holding what is relevant there. */
class InStepTest {
    private static final int EVENTS = 6;
    private static final Participant AGENT = new Participant(Role.SMRA, "DST1");
    private static final Host HOST = new Host(new TestClock(), "ana");

    private static Mpan mpan(int serial) {
        return Mpan.parse(Flow.mpan(85, serial));
    }

    private static InstructionRules rules() {
        List<StandingRow> rows = new ArrayList<>(BuiltIn.rows());
        Stream.of("DST1,R,85", "DST1,P,", "SUP1,X,", "SUP2,X,", "SUP5,X,", "COL1,C,", "COL2,C,")
                .forEach(row ->
                        rows.add(StandingRow.of(StandingKind.ROLE, List.of(row.split(",", -1)), DateRange.ALWAYS)));
        Stream.of("102", "105", "107")
                .forEach(id -> rows.add(
                        StandingRow.of(StandingKind.LOSS_CLASS, List.of("DST1", id, "A", ""), DateRange.ALWAYS)));
        return new InstructionRules(
                Market.HH,
                new Standing(
                        kind -> rows.stream().filter(row -> row.kind() == kind).toList()),
                HOST.today());
    }

    @Test
    void thousandsOfHistoriesGoThroughTheRules() {
        InstructionRules rules = rules();
        String mpan = mpan(1).toString();
        Map<String, Integer> seen = new TreeMap<>();
        for (int seed = 0; seed < 4000; seed++) {
            Diary diary = new Diary(seed);
            String aggregator = Diary.AGGREGATORS.get(seed % 2);
            Register before = Register.EMPTY;
            History held = History.EMPTY;
            for (int event = 0; event <= EVENTS; event++) {
                Register after = diary.register();
                for (Collated collated : Collated.derive(before, after, aggregator, diary.closing())) {
                    Content content = collated.content();
                    Verdict verdict = rules.decide(AGENT, mpan, held, content);
                    assertThat(verdict)
                            .as("seed %d, event %d: %s on %s", seed, event, content, held)
                            .isInstanceOf(Verdict.Applied.class);
                    assertThat(((Verdict.Applied) verdict).remarks())
                            .as("seed %d changed a day before its Significant Date", seed)
                            .isEmpty();
                    held = ((Verdict.Applied) verdict).history();
                    seen.merge(
                            collated.closing() == Closing.SHORT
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
                .hasSize(8)
                .allSatisfy((kind, count) -> assertThat(count).as(kind).isGreaterThan(200));
    }

    @Test
    void hundredsGoThroughRealFilesAndAWorkspace() {
        List<Diary> diaries =
                IntStream.range(0, 200).mapToObj(i -> new Diary(1_000_000 + i)).toList();
        List<Register> known = new ArrayList<>(Collections.nCopies(diaries.size(), Register.EMPTY));
        try (Scratch scratch = Scratch.create(Course.of(Market.HH), "AGG1", HOST)) {
            int next = 1;
            for (int file = 1; file <= EVENTS; file++) {
                List<Post.Letter> letters = new ArrayList<>();
                for (int i = 0; i < diaries.size(); i++) {
                    Diary diary = diaries.get(i);
                    diary.change();
                    for (Collated collated : Collated.derive(known.get(i), diary.register(), "AGG1", diary.closing())) {
                        letters.add(new Post.Letter(mpan(i), collated.content()));
                    }
                    known.set(i, diary.register());
                }
                Processed processed = scratch.receive(
                        file + ".txt", new Post(AGENT, "AGG1", HOST.today()).instructions(file, next, letters));
                assertThat(processed.applied())
                        .as(processed.summary())
                        .isEqualTo(letters.size())
                        .isPositive();
                next += letters.size();
                for (int i = 0; i < diaries.size(); i++) {
                    assertThat(diaries.get(i)
                                    .faults(
                                            "AGG1",
                                            scratch.workspace().portfolio().history(mpan(i), Ledger.NOW)))
                            .as("system %d, file %d", i, file)
                            .isEmpty();
                }
            }
        }
    }
}
