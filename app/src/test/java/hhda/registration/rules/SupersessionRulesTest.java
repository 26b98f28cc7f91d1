package hhda.registration.rules;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.instruction.Instruction;
import hhda.registration.instruction.InstructionType;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.testing.Flow;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An instruction here is its sender, number, type, subject and Significant Date. Subjects a and b are DIST's, z is OTHR's. */
class SupersessionRulesTest {
    private static final Map<String, String> MPANS =
            Map.of("a", Flow.mpan(12, 1), "b", Flow.mpan(12, 2), "z", Flow.mpan(13, 1));
    private final SupersessionRules succession = new SupersessionRules(Shorthand.standing(), Shorthand.TODAY);

    private static Instruction instruction(String text) {
        String[] items = text.split(" ");
        InstructionType type =
                InstructionType.byCode(Market.HH, Settings.DEFAULTS).get(items[2]);
        boolean refresh = type == InstructionType.REFRESH;
        return new Instruction(
                0,
                0,
                0,
                Participant.parse("P:" + items[0]),
                Long.parseLong(items[1]),
                items[2],
                type,
                refresh ? null : MPANS.get(items[3]),
                refresh ? new ParticipantId(items[3]) : null,
                Shorthand.day(items[4]));
    }

    @ParameterizedTest(name = "{0} supersedes {1}: {2}")
    @CsvSource({
        "DIST 5 HH08 DIST 0301, DIST 4 HH01 a 0301, true",
        "DIST 5 HH08 DIST 0301, DIST 4 HH05 b 0302, true",
        "DIST 5 HH08 DIST 0301, DIST 4 HH01 a 0228, false",
        "DIST 5 HH08 DIST 0301, DIST 4 HH01 z 0301, false",
        "DIST 5 HH08 DIST 0301, DIST 6 HH01 a 0301, false",
        "DIST 5 HH08 DIST 0301, NEWA 6 HH01 a 0301, true",
        "DIST 5 HH01 a 0301, DIST 4 HH01 a 0301, true",
        "DIST 5 HH01 a 0301, DIST 4 HH07 a 0302, true",
        "DIST 5 HH01 a 0301, DIST 4 HH99 a 0301, true",
        "DIST 5 HH01 a 0301, DIST 4 HH01 a 0228, false",
        "DIST 5 HH01 a 0301, DIST 4 HH01 b 0301, false",
        "DIST 5 HH01 a 0301, DIST 6 HH01 a 0301, false",
        "DIST 5 HH01 a 0301, NEWA 6 HH01 a 0301, true",
        "DIST 5 HH02 a 0301, DIST 4 HH02 a 0301, true",
        "DIST 5 HH04 a 0301, DIST 4 HH04 a 0301, true",
        "DIST 5 HH05 a 0301, DIST 4 HH05 a 0302, true",
        "DIST 5 HH06 a 0301, DIST 4 HH06 a 0301, true",
        "DIST 5 HH07 a 0301, DIST 4 HH07 a 0301, true",
        "DIST 5 HH05 a 0301, DIST 4 HH05 a 0228, false",
        "DIST 5 HH05 a 0301, DIST 4 HH05 b 0301, false",
        "DIST 5 HH05 a 0301, DIST 6 HH05 a 0301, false",
        "DIST 5 HH05 a 0301, DIST 4 HH04 a 0301, false",
        "DIST 5 HH05 a 0301, DIST 4 HH01 a 0301, false",
        "DIST 5 HH05 a 0301, NEWA 6 HH05 a 0301, true",
        "DIST 5 HH05 a 0301, NEWA 6 HH04 a 0301, false"
    })
    void superseding(String applied, String failed, boolean expected) {
        assertThat(succession.supersedes(instruction(applied), instruction(failed)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HH08 DIST", "HH01 a", "HH05 a"})
    void anAgentYetToTakeOverKeepsItsFailuresAndOneThatHasGoneDoesNot(String applied) {
        StandingData standing = Shorthand.standing(Shorthand.handover("0701", "0702"));
        SupersessionRules before = new SupersessionRules(standing, Shorthand.day("0701"));
        SupersessionRules after = new SupersessionRules(standing, Shorthand.day("0702"));
        Instruction outgoing = instruction("DIST 5 " + applied + " 0301");
        assertThat(before.supersedes(outgoing, instruction("NEWA 1 HH05 a 0301")))
                .isFalse();
        assertThat(before.supersedes(outgoing, instruction("OTHR 1 HH05 a 0301")))
                .isTrue();
        assertThat(after.supersedes(instruction("NEWA 1 " + applied + " 0301"), instruction("DIST 9 HH05 a 0301")))
                .isTrue();
    }

    @ParameterizedTest(name = "{0} forbids reprocessing {1}: {2}")
    @CsvSource({
        "DIST 5 HH01 a, DIST 4 HH01 a, true",
        "DIST 5 HH05 a, DIST 4 HH01 a, true",
        "DIST 5 HH05 b, DIST 4 HH01 a, false",
        "DIST 3 HH05 a, DIST 4 HH01 a, false",
        "NEWA 5 HH05 a, DIST 4 HH01 a, false",
        "DIST 5 HH08 DIST, DIST 4 HH01 a, true",
        "DIST 5 HH08 OTHR, DIST 4 HH01 a, false",
        "DIST 3 HH08 DIST, DIST 4 HH01 a, false",
        "NEWA 5 HH08 DIST, DIST 4 HH01 a, false",
        "DIST 5 HH05 a, DIST 4 HH05 a, true",
        "DIST 5 HH04 a, DIST 4 HH05 a, false",
        "DIST 5 HH05 b, DIST 4 HH05 a, false",
        "DIST 3 HH05 a, DIST 4 HH05 a, false",
        "NEWA 5 HH05 a, DIST 4 HH05 a, false",
        "DIST 5 HH01 a, DIST 4 HH05 a, true",
        "DIST 5 HH01 b, DIST 4 HH05 a, false",
        "DIST 3 HH01 a, DIST 4 HH05 a, false",
        "NEWA 5 HH01 a, DIST 4 HH05 a, false",
        "DIST 5 HH08 DIST, DIST 4 HH05 a, true",
        "DIST 5 HH08 OTHR, DIST 4 HH05 a, false",
        "DIST 3 HH08 DIST, DIST 4 HH05 a, false",
        "NEWA 5 HH08 DIST, DIST 4 HH05 a, false",
        "DIST 5 HH08 DIST, DIST 4 HH08 DIST, true",
        "DIST 5 HH08 OTHR, DIST 4 HH08 DIST, false",
        "DIST 3 HH08 DIST, DIST 4 HH08 DIST, false",
        "NEWA 5 HH08 DIST, DIST 4 HH08 DIST, false",
        "DIST 5 HH05 b, DIST 4 HH08 DIST, true",
        "DIST 5 HH05 z, DIST 4 HH08 DIST, false",
        "DIST 3 HH05 b, DIST 4 HH08 DIST, false",
        "NEWA 5 HH05 b, DIST 4 HH08 DIST, false"
    })
    void reprocessing(String applied, String problem, boolean expected) {
        assertThat(succession.forbidsReprocessing(instruction(applied + " 0401"), instruction(problem + " 0301")))
                .isEqualTo(expected);
    }
}
