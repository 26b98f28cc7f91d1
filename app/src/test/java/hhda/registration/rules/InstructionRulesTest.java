package hhda.registration.rules;

import static hhda.registration.rules.Shorthand.DIST;
import static hhda.registration.rules.Shorthand.ENDED;
import static hhda.registration.rules.Shorthand.MPAN;
import static hhda.registration.rules.Shorthand.OPEN;
import static hhda.registration.rules.Shorthand.TODAY;
import static hhda.registration.rules.Shorthand.TWO_SUPPLIERS;
import static hhda.registration.rules.Shorthand.day;
import static hhda.registration.rules.Shorthand.history;
import static hhda.registration.rules.Shorthand.parse;
import static hhda.registration.rules.Shorthand.reasons;
import static hhda.registration.rules.Shorthand.standing;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.testing.Flow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules about an instruction as a whole, and what applying one leaves. */
class InstructionRulesTest {
    private static final InstructionContent APPOINT =
            new InstructionContent(InstructionType.APPOINTMENT, day("0201"), parse(OPEN));
    private final InstructionRules rules = new InstructionRules(Market.HH, standing(), TODAY);

    private static InstructionVerdict decide(InstructionType type, String held, String significant, String given) {
        return Shorthand.decide(type, held, significant, parse(given));
    }

    private static InstructionVerdict appoint(String held, String significant, String given) {
        return decide(InstructionType.APPOINTMENT, held, significant, given);
    }

    private static InstructionVerdict leaving(String history, String... remarks) {
        return new InstructionVerdict.Applied(history(history), List.of(remarks));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"PROFILE_CLASS", "REFRESH"},
            mode = EnumSource.Mode.EXCLUDE)
    void theSenderMustBeTheDistributorsAgent(InstructionType type) {
        InstructionContent content = new InstructionContent(
                type,
                day("0201"),
                parse(OPEN).stream().filter(each -> type.covers(each.type())).toList());
        assertThat(rules.decide(DIST, MPAN, history(OPEN), content)).isEqualTo(leaving(OPEN));
        assertThat(reasons(rules.decide(Participant.parse("P:OTHR"), MPAN, history(OPEN), content)))
                .containsExactly("not-agent H09");
    }

    @Test
    void datedAppointmentsDecideWhoTheAgentIsToday() {
        Participant successor = Participant.parse("P:NEWA");
        InstructionRules before = new InstructionRules(Market.HH, standing(Shorthand.handover("0701", "0702")), TODAY);
        InstructionRules after = new InstructionRules(Market.HH, standing(Shorthand.handover("0630", "0701")), TODAY);
        assertThat(reasons(before.decide(DIST, MPAN, RelationshipHistory.EMPTY, APPOINT)))
                .isEmpty();
        assertThat(reasons(before.decide(successor, MPAN, RelationshipHistory.EMPTY, APPOINT)))
                .containsExactly("not-agent H09");
        assertThat(reasons(after.decide(successor, MPAN, RelationshipHistory.EMPTY, APPOINT)))
                .isEmpty();
        assertThat(reasons(after.decide(DIST, MPAN, RelationshipHistory.EMPTY, APPOINT)))
                .containsExactly("not-agent H09");
    }

    @Test
    void theMpanMustBeValidAndOfAKnownDistributor() {
        assertThat(reasons(rules.decide(DIST, "1200000000010", RelationshipHistory.EMPTY, APPOINT)))
                .containsExactly("invalid-mpan H23");
        assertThat(reasons(rules.decide(DIST, "12", RelationshipHistory.EMPTY, APPOINT)))
                .containsExactly("invalid-mpan H23");
        assertThat(reasons(rules.decide(DIST, Flow.mpan(14, 1), RelationshipHistory.EMPTY, APPOINT)))
                .containsExactly("not-agent H09");
    }

    @Test
    void aRefreshIsOfOneValidDistributorByItsAgent() {
        InstructionContent content = new InstructionContent(InstructionType.REFRESH, day("0201"), parse(OPEN));
        assertThat(rules.checkRefresh(DIST, new ParticipantId("DIST"))).isEmpty();
        assertThat(reasons(rules.checkRefresh(DIST, new ParticipantId("OTHR"))))
                .containsExactly("not-refresh-agent H22");
        assertThat(reasons(rules.checkRefresh(DIST, new ParticipantId("NONE"))))
                .containsExactly("invalid-distributor H27", "not-refresh-agent H22");
        assertThat(reasons(rules.refresh(new ParticipantId("OTHR"), MPAN, RelationshipHistory.EMPTY, content)))
                .containsExactly("other-distributor H23");
        assertThat(reasons(
                        rules.refresh(new ParticipantId("DIST"), "1200000000010", RelationshipHistory.EMPTY, content)))
                .containsExactly("invalid-mpan H23");
    }

    @ParameterizedTest
    @EnumSource(names = {"COLLECTOR", "MEASUREMENT_CLASS", "ENERGISATION", "GSP_GROUP", "LOSS_CLASS"})
    void detailsNeedAMeteringSystemThatWeHold(InstructionType type) {
        assertThat(reasons(decide(type, "", "0201", ""))).containsExactly("not-held H24");
    }

    @Test
    void anAppointmentRunningIntoTheSignificantDateMustBeRepeated() {
        assertThat(reasons(appoint(OPEN, "0301", ""))).containsExactly("DAA.left-out H17");
        assertThat(reasons(appoint(ENDED, "0630", ""))).containsExactly("DAA.left-out H17");
        assertThat(appoint(ENDED, "0701", "")).isEqualTo(leaving(ENDED));
    }

    @Test
    void anotherTypesGroupFailsButARegistrationBesideItIsIgnored() {
        assertThat(reasons(decide(InstructionType.GSP_GROUP, OPEN, "0301", "GGP 0301 _A; EST 0201 0301 D")))
                .containsExactly("EST.out-of-place H23");
        assertThat(reasons(appoint("", "0201", OPEN + "PSS 0201 0201 1/0393"))).containsExactly("PSS.out-of-place H23");
        assertThat(decide(InstructionType.GSP_GROUP, OPEN, "0301", "SUP 0201 NONE; GGP 0301 _A"))
                .isEqualTo(leaving(OPEN + "GGP 0301 _A"));
    }

    @ParameterizedTest
    @CsvSource({"'',2026-01-31,false", "'',2026-02-01,true", "2026-03-31,'',true", "2026-04-01,'',false"})
    void aValueIsValidIfMddHasItOnAnyDayOfTheRelationship(String from, String to, boolean valid) {
        InstructionRules dated = new InstructionRules(
                Market.HH, standing(StandingEdits.row(StandingKind.ROLE, from, to, "SUPC", "X", "")), TODAY);
        InstructionContent content = new InstructionContent(
                InstructionType.APPOINTMENT, day("0201"), parse(TWO_SUPPLIERS.replace("SUPA", "SUPC")));
        assertThat(reasons(dated.decide(DIST, MPAN, RelationshipHistory.EMPTY, content)))
                .isEqualTo(valid ? List.of() : List.of("SUP.invalid H02"));
    }

    @ParameterizedTest
    @CsvSource({
        "COLLECTOR,DCA 0201 @ COLB",
        "MEASUREMENT_CLASS,MCL 0201 @ E",
        "ENERGISATION,EST 0201 @ D",
        "GSP_GROUP,GGP @ _A",
        "LOSS_CLASS,LLF @ DIST/200"
    })
    void detailsReplaceTheirOwnTypeFromTheSignificantDate(InstructionType type, String change) {
        String march = change.replace("@", "0301");
        String april = change.replace("@", "0401");
        assertThat(decide(type, OPEN, "0301", march)).isEqualTo(leaving(OPEN + march));
        assertThat(decide(type, OPEN + march, "0301", april)).isEqualTo(leaving(OPEN + april));
        assertThat(decide(type, OPEN + march, "0301", "")).isEqualTo(leaving(OPEN));
        assertThat(decide(type, OPEN + march, "0302", april)).isEqualTo(leaving(OPEN + march + ";" + april));
    }

    @Test
    void anEarlyCollectorAppointmentReplacesOnlyThoseOfItsOwnRegistration() {
        assertThat(decide(InstructionType.COLLECTOR, TWO_SUPPLIERS, "0501", "DCA 0201 0201 COLA"))
                .isEqualTo(leaving(TWO_SUPPLIERS));
    }

    @Test
    void appointmentsAreMadeChangedAndWithdrawn() {
        assertThat(appoint("", "0201", OPEN)).isEqualTo(leaving(OPEN));
        assertThat(appoint(OPEN, "0331", TWO_SUPPLIERS)).isEqualTo(leaving(TWO_SUPPLIERS));
        assertThat(appoint(TWO_SUPPLIERS, "0331", OPEN)).isEqualTo(leaving(OPEN));
        assertThat(appoint(OPEN, "0201", "")).isEqualTo(leaving(""));
        assertThat(appoint("", "0201", "")).isEqualTo(leaving(""));
    }

    @Test
    void aHeldRegistrationTakesTheCorrectedSupplier() {
        String corrected = OPEN.replace("SUPA", "SUPB");
        assertThat(appoint(OPEN, "0201", corrected)).isEqualTo(leaving(corrected));
    }

    @Test
    void theShortClosingFormEndsTheAppointmentAndKeepsLaterCollectorsOnly() {
        String kept = "EST 0201 0630 D; DCA 0201 0701 COLB;";
        assertThat(appoint(
                        OPEN + kept + "MCL 0201 0701 E; EST 0201 0701 E; LLF 0701 DIST/200; GGP 0701 _A",
                        "0630",
                        "DAA 0201 0201 0630"))
                .isEqualTo(leaving(ENDED + kept));
    }

    @Test
    void theShortClosingFormNeedsThatAppointmentHeldAndOpen() {
        assertThat(reasons(appoint(ENDED, "0531", "DAA 0201 0201 0531"))).containsExactly("DAA.not-open H23");
        assertThat(reasons(appoint(OPEN, "0531", "DAA 0201 0202 0531"))).containsExactly("DAA.not-open H23");
        assertThat(reasons(appoint("", "0531", "DAA 0201 0201 0531")))
                .containsExactly("not-held H24", "DAA.not-open H23");
        assertThat(reasons(appoint(OPEN, "0131", "DAA 0201 0201 0131"))).containsExactly("DAA.ends-before-start H23");
    }

    @Test
    void aChangeBeforeTheSignificantDateIsAppliedAndRemarkedOn() {
        assertThat(decide(InstructionType.ENERGISATION, OPEN, "0501", "EST 0201 0301 D"))
                .isEqualTo(leaving(
                        OPEN + "EST 0201 0301 D",
                        "It changes the energisation status on 1 Mar 2026, before its Significant Date, from E to D."));
    }

    @Test
    void soIsAnAppointmentExtendedOverDaysBeforeTheSignificantDate() {
        assertThat(appoint(ENDED, "0801", OPEN))
                .isEqualTo(leaving(OPEN, "It appoints us on 1 Jul 2026, before its Significant Date."));
        assertThat(appoint(ENDED, "0630", OPEN)).isEqualTo(leaving(OPEN));
    }

    @Test
    void aRefreshEndsAnAppointmentThatItLeavesOut() {
        assertThat(decide(InstructionType.REFRESH, OPEN + "EST 0201 0701 D", "0701", ""))
                .isEqualTo(
                        leaving(
                                ENDED,
                                "The aggregator appointment from 1 Feb 2026 is not in the refresh, so it was ended on 30 Jun 2026."));
    }

    @ParameterizedTest
    @CsvSource({"''", "DAA 0101 0101 0115;"})
    void aNewRegistrationCannotTakeOverTheDaysOfAHeldAppointment(String earlier) {
        String held = "SUP 0101 SUPA; " + earlier
                + "DAA 0101 0301 0331; DCA 0101 0101 COLA; MCL 0101 0101 C; EST 0101 0101 E; LLF 0101 DIST/100; GGP 0101 _C";
        String given =
                "SUP 0201 SUPB; DAA 0201 0601; DCA 0201 0601 COLA; MCL 0201 0601 C; EST 0201 0601 E; LLF 0601 DIST/100; GGP 0601 _C";
        assertThat(reasons(appoint(held, "0601", given))).containsExactly("MCL.gap H12", "EST.gap H13");
    }
}
