package hhda.registration.rules;

import static hhda.registration.history.RelationshipType.DAA;
import static hhda.registration.history.RelationshipType.DCA;
import static hhda.registration.history.RelationshipType.EST;
import static hhda.registration.history.RelationshipType.GGP;
import static hhda.registration.history.RelationshipType.LLF;
import static hhda.registration.history.RelationshipType.MCL;
import static hhda.registration.history.RelationshipType.PSS;
import static hhda.registration.history.RelationshipType.SUP;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Market;
import hhda.market.ParticipantId;
import hhda.registration.history.AppointmentSpan;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Instructions made with no regard to what is held must fail, or leave a history that can be settled on every appointed day. */
class BadCollationTest {
    private static final LocalDate FIRST = Shorthand.day("0101");
    private static final int DAYS = 9;
    private static final int HISTORIES = 500 * Integer.getInteger("hhda.mutations", 1);

    @ParameterizedTest
    @EnumSource
    void whateverIsAppliedLeavesEveryAppointedDayWhole(Market market) {
        InstructionRules rules = new InstructionRules(
                market,
                Shorthand.standing(
                        StandingEdits.row(StandingKind.ROLE, "", "", "COLA", "D", ""),
                        StandingEdits.row(StandingKind.PROFILE_CLASS, "", "", "1", ""),
                        StandingEdits.row(StandingKind.SSC, "", "", "0393", "")),
                Shorthand.TODAY);
        int changedWhatWasHeld = 0;
        for (int seed = 0; seed < HISTORIES; seed++) {
            Random random = new Random(seed);
            RelationshipHistory held = RelationshipHistory.EMPTY;
            for (int step = 0; step < 25; step++) {
                InstructionContent content = content(market, random);
                InstructionVerdict verdict = content.type() == InstructionType.REFRESH
                        ? rules.refresh(new ParticipantId("DIST"), Shorthand.MPAN, held, content)
                        : rules.decide(Shorthand.DIST, Shorthand.MPAN, held, content);
                if (verdict instanceof InstructionVerdict.Applied applied) {
                    assertThat(faults(market, applied.history()))
                            .as("seed %d: %s on %s", seed, content, held)
                            .isEmpty();
                    assertThat(AppointmentSpan.all(applied.history()).isEmpty())
                            .isEqualTo(applied.history().isEmpty());
                    changedWhatWasHeld += held.isEmpty() || held.equals(applied.history()) ? 0 : 1;
                    held = applied.history();
                }
            }
        }
        assertThat(changedWhatWasHeld).isGreaterThan(HISTORIES);
    }

    /** Day by day, from the rows alone. */
    private static List<String> faults(Market market, RelationshipHistory history) {
        List<String> faults = new ArrayList<>();
        for (LocalDate day : FIRST.datesUntil(FIRST.plusDays(DAYS + 1)).toList()) {
            List<Relationship> started = history.relationships().stream()
                    .filter(each -> !each.from().isAfter(day))
                    .toList();
            List<Relationship> appointments = started.stream()
                    .filter(each -> each.type() == DAA
                            && (each.to() == null || !each.to().isBefore(day)))
                    .toList();
            if (appointments.isEmpty()) {
                continue;
            }
            LocalDate registration = started.stream()
                    .filter(each -> each.type() == SUP)
                    .map(Relationship::from)
                    .max(LocalDate::compareTo)
                    .orElse(null);
            if (appointments.size() > 1 || !appointments.get(0).registration().equals(registration)) {
                faults.add(day + ": " + appointments + " in the registration of " + registration);
            }
            details(market)
                    .filter(type -> started.stream()
                            .noneMatch(each -> each.type() == type
                                    && (each.registration() == null
                                            || each.registration().equals(registration))))
                    .forEach(type -> faults.add(day + ": no " + type));
        }
        return faults;
    }

    private static Stream<RelationshipType> details(Market market) {
        return Stream.of(DCA, MCL, EST, LLF, GGP, PSS).filter(type -> type != PSS || market == Market.NHH);
    }

    private static InstructionContent content(Market market, Random random) {
        List<InstructionType> types = Stream.of(InstructionType.values())
                .filter(type -> type != InstructionType.CONSUMPTION)
                .toList();
        InstructionType type =
                random.nextBoolean() ? InstructionType.APPOINTMENT : types.get(random.nextInt(types.size()));
        Map<RelationshipType, String> values = values(market, random);
        List<Relationship> given = new ArrayList<>();
        LocalDate significant = day(random);
        for (int count = random.nextInt(8) == 0 ? random.nextInt(3) : 1; count > 0; count--) {
            LocalDate registration = day(random);
            LocalDate from = random.nextBoolean() ? registration : day(random);
            significant = random.nextBoolean() ? from : significant;
            given.add(new Relationship(SUP, null, registration, null, random.nextBoolean() ? "SUPA" : "SUPB"));
            given.add(new Relationship(DAA, registration, from, random.nextBoolean() ? null : day(random), null));
            LocalDate start = random.nextBoolean() ? from : registration;
            details(market)
                    .forEach(each -> given.add(new Relationship(
                            each,
                            each == LLF || each == GGP ? null : registration,
                            random.nextInt(12) == 0 ? day(random) : start,
                            null,
                            values.get(each))));
        }
        boolean lone = random.nextInt(8) == 0;
        given.removeIf(each -> !type.covers(each.type()) || random.nextInt(30) == 0);
        return new InstructionContent(
                type,
                significant,
                lone ? given.stream().filter(each -> each.type() == DAA).toList() : given);
    }

    private static LocalDate day(Random random) {
        return FIRST.plusDays(random.nextInt(DAYS));
    }

    private static Map<RelationshipType, String> values(Market market, Random random) {
        return Map.of(
                DCA,
                "COLA",
                MCL,
                market == Market.HH ? "C" : "A",
                EST,
                random.nextBoolean() ? "E" : "D",
                LLF,
                "DIST/100",
                GGP,
                "_C",
                PSS,
                "1/0393");
    }
}
