package hhda.standing.mdd;

import hhda.exchange.inbound.MddVersionNames;
import hhda.flow.FileFault;
import hhda.market.Words;
import hhda.standing.StandingKind;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that we use from Elexon's CSV export. Each is known by its header, since file names vary. */
enum MddTable {
    LOSS_CLASSES(
            "Line Loss Factor Class",
            StandingKind.LOSS_CLASS,
            "Market Participant ID",
            "Line Loss Factor Class ID",
            "MS Specific LLF Class Indicator",
            "Line Loss Factor Class Description",
            "Effective From Settlement Date (LLFC)",
            "Effective To Settlement Date (LLFC)"),
    ROLES(
            "Market Participant Role",
            StandingKind.ROLE,
            "Market Participant ID",
            "Market Participant Role Code",
            "Distributor Short Code",
            "Effective From Date (MPR)",
            "Effective To Date (MPR)"),
    PARTICIPANTS("Market Participant", StandingKind.PARTICIPANT, "Market Participant ID", "Market Participant Name"),
    PROFILE_CLASSES(
            "Profile Class",
            StandingKind.PROFILE_CLASS,
            "Profile Class ID",
            "Profile Class Description",
            "Effective From Settlement Date (PCLA)",
            "Effective To Settlement Date (PCLA)"),
    CONFIGURATIONS(
            "Standard Settlement Configuration",
            StandingKind.SSC,
            "Standard Settlement Configuration ID",
            "Standard Settlement Configuration Description",
            "Effective From Settlement Date (SSC)",
            "Effective To Settlement Date (SSC)"),
    REGIMES(
            "Measurement Requirement",
            StandingKind.SSC_REGIME,
            "Standard Settlement Configuration ID",
            "Time Pattern Regime ID"),
    GSP_GROUPS("GSP Group", StandingKind.GSP_GROUP, "GSP Group ID", "GSP Group Name");

    private final String title;
    private final StandingKind kind;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> columns;

    MddTable(String title, StandingKind kind, String... columns) {
        this.title = title;
        this.kind = kind;
        this.columns = List.of(columns);
    }

    String title() {
        return title;
    }

    StandingKind kind() {
        return kind;
    }

    /** A heading for each of the kind's attributes, then the start and end dates if it has them. */
    List<String> columns() {
        return columns;
    }

    /** Exports differ in case, spacing, brackets and the word "Settlement". */
    static String plain(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "").replace("settlementdate", "date");
    }

    /** Where each column is in a header, or -1. */
    List<Integer> positionsIn(List<String> header) {
        List<String> headings = header.stream().map(MddTable::plain).toList();
        return columns.stream().map(column -> headings.indexOf(plain(column))).toList();
    }

    /** Whether a header has the column that only this table has, and another of its columns. */
    boolean isMarkedBy(List<Integer> positions) {
        int own = switch (this) {
            case LOSS_CLASSES, ROLES -> 2;
            case PARTICIPANTS, PROFILE_CLASSES, CONFIGURATIONS, GSP_GROUPS -> 1;
            case REGIMES -> -1;
        };
        return own >= 0
                && positions.get(own) >= 0
                && positions.stream().filter(position -> position >= 0).count() > 1;
    }

    FileFault wrongHeader(long line) {
        return FileFault.at(line, "the header of a " + title + " table must have the columns " + Words.list(columns));
    }

    static Optional<MddTable> named(String fileName) {
        String stem = plain(MddVersionNames.originalName(fileName).replaceFirst("\\.csv$", ""));
        return Stream.of(values())
                .filter(table -> plain(table.title).equals(stem))
                .findFirst();
    }
}
