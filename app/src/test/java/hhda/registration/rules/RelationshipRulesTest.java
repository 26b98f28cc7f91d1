package hhda.registration.rules;

import static hhda.registration.rules.Shorthand.ENDED;
import static hhda.registration.rules.Shorthand.OPEN;
import static hhda.registration.rules.Shorthand.TWO_SUPPLIERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** BSCP503 4.1.1 to 4.1.7: each rule on each type of relationship, in each type of instruction that can carry it. */
class RelationshipRulesTest {
    private static final List<Subject> SUBJECTS = List.of(
            new Subject("DCA", InstructionType.COLLECTOR, "COLB", "SUPA", "H03", "H11", "H18"),
            new Subject("MCL", InstructionType.MEASUREMENT_CLASS, "E", "A", "H07", "H12", "H19"),
            new Subject("EST", InstructionType.ENERGISATION, "D", "X", "H06", "H13", "H20"),
            new Subject("LLF", InstructionType.LOSS_CLASS, "DIST/200", "DIST/999", "H05", "H16", ""),
            new Subject("GGP", InstructionType.GSP_GROUP, "_A", "_Z", "H04", "H15", ""));

    record Subject(
            String group, InstructionType own, String good, String bad, String invalid, String gap, String orphan) {
        /** Each item is a registration and a start. */
        String at(String... items) {
            return Stream.of(items)
                    .map(dates -> group + " " + (orphan.isEmpty() ? dates.substring(5) : dates) + " " + good + ";")
                    .collect(Collectors.joining());
        }
    }

    record Case(String held, String significant, String given, String... reasons) {
        @Override
        public String toString() {
            return given + " " + List.of(reasons);
        }
    }

    private static List<Case> casesOf(Subject subject) {
        List<Case> cases = new ArrayList<>(List.of(
                new Case(OPEN, "0301", subject.at("0201 0301")),
                new Case(
                        OPEN,
                        "0301",
                        subject.at("0201 0301").replace(subject.good() + ";", subject.bad()),
                        "invalid " + subject.invalid()),
                new Case(OPEN, "0301", subject.at("0201 0201", "0201 0302")),
                new Case(OPEN, "0301", subject.at("0201 0201", "0201 0301"), "ends-too-early H23", "two-early H23"),
                new Case(OPEN, "0301", subject.at("0201 0201", "0201 0215"), "ends-too-early H23", "two-early H23"),
                new Case(OPEN, "0301", subject.at("0201 0401", "0201 0401"), "same-start H23"),
                new Case(OPEN, "0201", subject.at("0201 0202"), "gap " + subject.gap()),
                new Case(OPEN, "0201", "", "gap " + subject.gap()),
                new Case(ENDED, "0601", subject.at("0201 0630"))));
        if (!subject.orphan().isEmpty()) {
            cases.add(new Case(OPEN, "0131", subject.at("0201 0131"), "before-registration H23"));
            cases.add(new Case(TWO_SUPPLIERS, "0401", "", "gap " + subject.gap()));
        }
        String orphan = "no-registration " + subject.orphan();
        if (subject.group().equals("DCA")) {
            cases.add(new Case(OPEN, "0301", subject.at("0215 0301"), orphan));
            cases.add(new Case(ENDED, "0601", subject.at("0201 0701")));
            // Each registration's collectors are judged apart from the other's.
            cases.add(new Case(TWO_SUPPLIERS, "0501", subject.at("0201 0401", "0401 0401")));
            return cases;
        }
        cases.add(new Case(ENDED, "0601", subject.at("0201 0701"), "no-appointment H25"));
        if (!subject.orphan().isEmpty()) {
            cases.add(new Case(OPEN, "0301", subject.at("0215 0301"), orphan, "no-appointment H25"));
            cases.add(new Case(TWO_SUPPLIERS, "0331", subject.at("0201 0331", "0401 0401")));
            cases.add(new Case(
                    TWO_SUPPLIERS,
                    "0331",
                    subject.at("0201 0401", "0401 0401"),
                    "after-registration H23",
                    "no-appointment H25",
                    "same-start H23"));
        } else if (subject.group().equals("LLF")) {
            cases.add(new Case(OPEN, "0301", "LLF 0301 NONE/100", "invalid-distributor H27"));
            cases.add(new Case(OPEN, "0301", "LLF 0301 OTHR/100", "invalid H05"));
        }
        return cases;
    }

    static Stream<Arguments> details() {
        return SUBJECTS.stream()
                .flatMap(subject -> Stream.of(subject.own(), InstructionType.APPOINTMENT, InstructionType.REFRESH)
                        .flatMap(
                                type -> casesOf(subject).stream().map(each -> arguments(type, subject.group(), each))));
    }

    @ParameterizedTest(name = "{0} {1}: {2}")
    @MethodSource
    void details(InstructionType type, RelationshipType group, Case each) {
        List<Relationship> given = new ArrayList<>(Shorthand.parse(each.given()));
        if (type.isWhole()) {
            RelationshipHistory held = Shorthand.history(each.held());
            given.addAll(held.where(other ->
                    other.type() != group && !held.lastDay(other).isBefore(Shorthand.day(each.significant()))));
        }
        assertThat(Shorthand.reasons(Shorthand.decide(type, each.held(), each.significant(), given)))
                .containsExactlyInAnyOrderElementsOf(Stream.of(each.reasons())
                        .map(reason -> group + "." + reason)
                        .toList());
    }

    private static String appointed(String appointments) {
        return OPEN.replace("DAA 0201 0201 ", appointments);
    }

    static Stream<Arguments> registrationsAndAppointments() {
        return Stream.of(
                        new Case("", "0201", OPEN),
                        new Case("", "0331", TWO_SUPPLIERS),
                        new Case("", "0201", appointed("DAA 0201 0201 0201")),
                        new Case("", "0201", appointed("DAA 0201 0201 0331; DAA 0201 0401")),
                        new Case("", "0201", OPEN.replace("SUPA", "COLA"), "SUP.invalid H02"),
                        new Case(
                                "",
                                "0401",
                                TWO_SUPPLIERS,
                                "SUP.ends-too-early H23",
                                "SUP.two-early H23",
                                "DAA.ends-too-early H23",
                                "DAA.two-early H23"),
                        new Case("", "0701", ENDED, "DAA.ends-too-early H23"),
                        new Case("", "0115", OPEN + "SUP 0201 SUPB", "SUP.same-start H23"),
                        new Case("", "0201", OPEN + "SUP 0401 SUPB", "SUP.no-appointment H25"),
                        new Case("", "0201", appointed("DAA 0201 0301 0228"), "DAA.ends-before-start H23"),
                        new Case("", "0201", ENDED + "DAA 0701 0701", "DAA.no-registration H26"),
                        new Case("", "0115", appointed("DAA 0201 0131"), "DAA.before-registration H23"),
                        new Case("", "0115", appointed("DAA 0201 0115 0131"), "DAA.before-registration H23"),
                        new Case(
                                "",
                                "0201",
                                TWO_SUPPLIERS.replace("DAA 0401 0401 ", "DAA 0201 0401 0401; DAA 0401 0402"),
                                "DAA.after-registration H23"),
                        new Case("", "0201", ENDED + "DAA 0201 0630", "DAA.overlap H23"),
                        new Case(ENDED, "0701", appointed("DAA 0201 0630"), "DAA.overlap H23"),
                        new Case(
                                "",
                                "0115",
                                ENDED + "DAA 0201 0201",
                                "DAA.same-start H23",
                                "DAA.overlap H23",
                                "DAA.overlap H23"))
                .flatMap(each -> Stream.of(
                        arguments(InstructionType.APPOINTMENT, each), arguments(InstructionType.REFRESH, each)));
    }

    /** A fault here drags the other types down with it, so only reasons about these two are compared. */
    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource
    void registrationsAndAppointments(InstructionType type, Case each) {
        assertThat(Shorthand.reasons(
                        Shorthand.decide(type, each.held(), each.significant(), Shorthand.parse(each.given()))))
                .filteredOn(
                        reason -> each.reasons().length == 0 || reason.startsWith("SUP") || reason.startsWith("DAA"))
                .containsExactlyInAnyOrder(each.reasons());
    }

    @Test
    void anAppointmentThatOutlastsItsRegistrationLeavesAGap() {
        String given = TWO_SUPPLIERS.replace("0331", "0401").replace("DAA 0401 0401", "DAA 0401 0402");
        assertThat(Shorthand.reasons(Shorthand.decide(InstructionType.APPOINTMENT, "", "0201", Shorthand.parse(given))))
                .containsExactly("MCL.gap H12", "EST.gap H13");
    }
}
