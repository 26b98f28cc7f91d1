package hhda.training.service;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionType;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollatedInstructionTest {
    /** Rows such as "DAA 10 20 US": a type, a start, an end for an appointment, and a value. Numbers are days of January. */
    private static SenderRegister register(String rows) {
        return SenderRegister.of(Stream.of(("SUP 1 SUP1; " + rows).split(";"))
                .filter(row -> !row.isBlank())
                .map(row -> {
                    String[] cells = row.strip().split(" ", -1);
                    RelationshipType type = RelationshipType.valueOf(cells[0]);
                    return new Relationship(
                            type,
                            type.belongsToRegistration() ? day("1") : null,
                            day(cells[1]),
                            cells.length > 3 ? day(cells[2]) : null,
                            cells[cells.length - 1]);
                })
                .toList());
    }

    private static LocalDate day(String number) {
        return LocalDate.of(2026, 1, Integer.parseInt(number));
    }

    private static List<CollatedInstruction> derive(String before, String after, ClosingForm closing) {
        return CollatedInstruction.derive(register(before), register(after), "US", closing);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "1: a start moves later    | DAA 1 US; LLF 10 D/1     | DAA 1 US; LLF 15 D/1 | 10",
                "2: a start moves earlier  | DAA 1 US; LLF 10 D/1     | DAA 1 US; LLF 5 D/1  | 5",
                "3: an end is set          | DAA 5 US                 | DAA 5 20 US          | 20",
                "4: an end moves later     | DAA 5 20 US              | DAA 5 25 US          | 20",
                "5: two become one         | DAA 5 20 US; DAA 21 US   | DAA 5 US             | 20",
                "6: one is withdrawn       | DAA 5 US                 | ''                   | 5",
                "7: one is new             | ''                       | DAA 5 US             | 5",
                "8: a value changes        | DAA 1 US; GGP 5 _A       | DAA 1 US; GGP 5 _B   | 5",
                "start and end both move   | DAA 5 20 US              | DAA 8 25 US          | 5",
                "the earliest of a series  | DAA 1 US                 | DAA 1 20 US; GGP 9 _A | 9",
                "only relevant ones count  | DAA 10 US; GGP 1 _A; GGP 5 _B | DAA 10 20 US; GGP 1 _C; GGP 5 _B | 20"
            })
    void theSignificantDateFollowsTheSpecificationsExamples(
            String example, String before, String after, String expected) {
        assertThat(derive(before, after, ClosingForm.FULL))
                .singleElement()
                .extracting(each -> each.content().significantDate())
                .isEqualTo(day(expected));
    }

    @Test
    void onlyWhatTouchesOurAppointmentIsRelevantButEveryCollectorOfItsRegistrationIs() {
        String ours = "DAA 10 19 US; DCA 1 A; DCA 25 B; EST 5 E; LLF 5 D/2; LLF 19 D/3";
        SenderRegister service =
                register(ours + "; DAA 1 9 THEM; DAA 20 THEM; EST 1 D; EST 20 D; LLF 1 D/1; LLF 20 D/4; SUP 28 SUP2");

        assertThat(service.relevantTo("US").relationships())
                .containsExactlyElementsOf(register(ours).relationships().stream()
                        .map(SenderRegister::asSent)
                        .toList());
        assertThat(service.relevantTo("NONE").isEmpty()).isTrue();
    }

    @Test
    void aChangeThatIsNotRelevantSendsNothing() {
        assertThat(derive("DAA 1 9 US; GGP 1 _A", "DAA 1 9 US; GGP 1 _A; GGP 10 _B", ClosingForm.FULL))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "DCA 9 B, COLLECTOR",
        "MCL 9 E, MEASUREMENT_CLASS",
        "EST 9 D, ENERGISATION",
        "LLF 9 D/1, LOSS_CLASS",
        "GGP 9 _B, GSP_GROUP",
        "EST 9 D; GGP 9 _B, APPOINTMENT"
    })
    void theNarrowestTypeIsChosen(String added, InstructionType type) {
        assertThat(derive("DAA 1 US", "DAA 1 US; " + added, ClosingForm.FULL)
                        .get(0)
                        .content()
                        .type())
                .isEqualTo(type);
    }

    @Test
    void ofEarlierCollectorsOnlyTheOneInForceIsSent() {
        String collectors = "DCA 1 A; DCA 5 B; DCA 20 C";
        assertThat(derive(collectors, collectors + "; DAA 10 US", ClosingForm.FULL)
                        .get(0)
                        .content()
                        .relationships())
                .filteredOn(each -> each.type() == RelationshipType.DCA)
                .extracting(Relationship::value)
                .containsExactly("B", "C");
    }

    @Test
    void theShortFormIsOnlyForAnOpenAppointmentWithNoEarlierChange() {
        assertThat(derive("DAA 1 US", "DAA 1 20 US", ClosingForm.SHORT))
                .extracting(CollatedInstruction::closing)
                .containsExactly(ClosingForm.SHORT);
        assertThat(derive("DAA 1 25 US", "DAA 1 20 US", ClosingForm.SHORT))
                .extracting(CollatedInstruction::closing)
                .containsExactly(ClosingForm.FULL);
        assertThat(derive("DAA 1 US", "DAA 1 20 US; EST 9 D", ClosingForm.SHORT))
                .extracting(CollatedInstruction::closing)
                .containsExactly(ClosingForm.FULL);
    }
}
