package hhda.registration.rules;

import hhda.market.Market;
import hhda.market.Participant;
import hhda.market.ParticipantId;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionContent;
import hhda.registration.instruction.InstructionType;
import hhda.standing.BuiltInStandingData;
import hhda.standing.Settings;
import hhda.standing.StandingData;
import hhda.standing.StandingEdits;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.testing.Flow;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Relationships as text, with dates as the month and day of 2026: {@code "SUP 0201 SUPA; DAA 0201 0201 0630"}. The items
 * are in D0209 order.
 */
public final class Shorthand {
    public static final LocalDate TODAY = day("0701");
    public static final Participant DIST = Participant.parse("P:DIST");
    static final String MPAN = Flow.mpan(12, 1);
    static final String PLACE = "LLF 0201 DIST/100; GGP 0201 _C; ";
    static final String OPEN = registration("0201", "SUPA", "") + PLACE;
    static final String ENDED = registration("0201", "SUPA", "0630") + PLACE;
    static final String TWO_SUPPLIERS = registration("0201", "SUPA", "0331") + registration("0401", "SUPB", "") + PLACE;

    private Shorthand() {}

    static String registration(String start, String supplier, String end) {
        return ("SUP @ " + supplier + "; DAA @ @ " + end + "; DCA @ @ COLA; MCL @ @ C; EST @ @ E; ")
                .replace("@", start);
    }

    public static LocalDate day(String monthAndDay) {
        return LocalDate.parse("2026" + monthAndDay, DateTimeFormatter.BASIC_ISO_DATE);
    }

    static List<Relationship> parse(String text) {
        return Stream.of(text.split(";"))
                .filter(each -> !each.isBlank())
                .map(each -> relationship(each.strip().split(" ")))
                .toList();
    }

    static RelationshipHistory history(String text) {
        return new RelationshipHistory(parse(text));
    }

    private static Relationship relationship(String[] items) {
        RelationshipType type = RelationshipType.valueOf(items[0]);
        return switch (type) {
            case SUP, LLF, GGP -> new Relationship(type, null, day(items[1]), null, items[2]);
            case DAA ->
                new Relationship(type, day(items[1]), day(items[2]), items.length > 3 ? day(items[3]) : null, null);
            default -> new Relationship(type, day(items[1]), day(items[2]), null, items[3]);
        };
    }

    /** The bench's MDD in memory, with some more rows. */
    public static StandingData standing(StandingRow... more) {
        List<StandingRow> rows = new ArrayList<>(BuiltInStandingData.rows());
        Stream.of("DIST,R,12", "OTHR,R,13", "DIST,P,", "OTHR,P,", "NEWA,P,", "SUPA,X,", "SUPB,X,", "COLA,C,", "COLB,C,")
                .forEach(role -> rows.add(StandingEdits.row(StandingKind.ROLE, "", "", role.split(",", -1))));
        Stream.of("100", "200")
                .forEach(id -> rows.add(StandingEdits.row(StandingKind.LOSS_CLASS, "", "", "DIST", id, "A", "")));
        rows.addAll(List.of(more));
        return new StandingData(
                kind -> rows.stream().filter(row -> row.kind() == kind).toList());
    }

    /** DIST hands its registration service over to NEWA between two days. */
    public static StandingRow[] handover(String last, String first) {
        return new StandingRow[] {
            StandingEdits.row(StandingKind.AGENT, "", day(last).toString(), "DIST", "DIST"),
            StandingEdits.row(StandingKind.AGENT, day(first).toString(), "", "DIST", "NEWA")
        };
    }

    static InstructionVerdict decide(InstructionType type, String held, String significant, List<Relationship> given) {
        InstructionRules rules = new InstructionRules(Market.HH, standing(), TODAY);
        InstructionContent content = new InstructionContent(type, day(significant), given);
        return type == InstructionType.REFRESH
                ? rules.refresh(new ParticipantId("DIST"), MPAN, history(held), content)
                : rules.decide(DIST, MPAN, history(held), content);
    }

    /** Each reason's rule id and D0023 code; none if it was applied. */
    static List<String> reasons(InstructionVerdict verdict) {
        return verdict instanceof InstructionVerdict.Failed failed ? reasons(failed.reasons()) : List.of();
    }

    static List<String> reasons(List<FailureReason> reasons) {
        return reasons.stream()
                .map(reason -> reason.breach().id() + " " + reason.code(Market.HH, Settings.DEFAULTS))
                .toList();
    }
}
