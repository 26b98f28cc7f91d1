package hhda.standing;

import hhda.flow.FlowHeader;
import hhda.market.Dates;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.store.disk.TypedPath;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Everything that can be set. A default never changes between releases, since past runs depend on it. */
public enum Setting {
    TEST_FLAG(
            "OPER",
            FlowHeader.TEST_FLAG.pattern(),
            "OPER, TR01 to TR06 or TE01 to TE03",
            false,
            "The flag in the header of every file that we send. Files with any other are refused."),
    ENVELOPE("user", "user|pool", "user or pool", false, "The format of the header and trailer that we write."),
    SVAA("CAPG", "[A-Z0-9]{4}", "a participant id", false, "The SVAA, to whom totals go."),
    EMR_PROVIDER(
            "ESSP",
            "[A-Z0-9]{4}",
            "a participant id",
            false,
            "The EMR settlement services provider, who gets D0355 and D0357."),
    BM_UNITS(
            "none",
            "none|_[A-Z](,_[A-Z])*",
            "none, or GSP Groups such as _C,_J",
            false,
            "The GSP Groups whose totals go by BM Unit, in D0298 and D0378."),
    RUNS_OWED_FROM(
            "start",
            "start|.*[0-9].*",
            "start, or a date",
            false,
            "The earliest deadline of a run that is ours to send. Set it if another system sent the runs before."),
    TIMETABLE_FROM(
            "data",
            "data|.*[0-9].*",
            "data, or a date",
            false,
            "The first Settlement Day of the timetable. With data, it is the first day that has data for half of the energised Metering Systems."),
    DISCONNECTION_CLASS(
            "estimated",
            "estimated|actual",
            "estimated or actual",
            true,
            "How demand disconnection volumes are classed."),
    MOST_RECENT(
            "created",
            "created|arrival",
            "created or arrival",
            true,
            "Which version of a day's consumption is the most recent: by the header's creation time and then arrival, or by arrival alone."),
    FLAG_C("estimated", "estimated|actual", "estimated or actual", true, "How a value with the flag C is classed."),
    MISSING_LOSS_FACTOR(
            "1.000",
            "[0-9]{1,2}\\.[0-9]{3}",
            "a factor such as 1.000",
            true,
            "The factor that a run uses where none is held."),
    BY_CLASS_IN_SUP(
            "yes",
            "yes|no",
            "yes or no",
            true,
            "Whether Metering Systems in a D0040's by-class section are in its SUP section too."),
    EMPTIED_FILE(
            "zeros",
            "zeros|empty",
            "zeros or empty",
            true,
            "What goes to a recipient whose figures have all gone: its last file at zero, or a file with no figures in it."),
    DISPUTE_DAYS(
            "70",
            "[0-9]{1,3}",
            "a number of working days",
            true,
            "How long after a day's RF deadline a Trading Dispute can be raised, for the run-off report."),
    RUN_TYPE_CODE(
            "A",
            "[A-Z0-9]{1,2}",
            "one or two capital letters",
            true,
            "The run type code in the flows that a run writes."),
    INSTRUCTION_TYPES(
            "01,02,03,04,05,06,07,08",
            "(?!.*\\b(\\w\\w)\\b.*\\b\\1\\b)[A-Z0-9]{2}(,[A-Z0-9]{2}){7,8}",
            "eight or nine different two-character codes",
            true,
            "What follows HH or NH in an instruction type code, for: aggregator appointment, collector appointment, profile class, measurement class, energisation status, GSP Group, loss factor class, refresh, and EAC/AA, which is 09 unless given."),
    COLLATION_FAULT_CODE(
            "H23",
            "[A-Z0-9]{3}",
            "a three-character code",
            true,
            "The half hourly D0023 code for a fault that has no code of its own."),
    MDD_UPDATE_STATUS(
            "0,1,2,3",
            "(?!.*([0-9]).*\\1)[0-9](,[0-9]){3}",
            "four different digits, such as 0,1,2,3",
            false,
            "The update status (J1286) in a D0270 that marks a record as: unchanged, added, changed, removed."),
    USER_CHECKSUM(
            "check",
            "check|ignore",
            "check or ignore",
            true,
            "Whether a user-format checksum is checked as the Pool sum."),
    INBOX_FOLDER(
            "workspace",
            "workspace|(/|[A-Za-z]:[\\\\/]|\\\\\\\\).*",
            "workspace, or a folder's full path",
            false,
            "Where the gateway puts the files that we receive. The workspace's own inbox is read as well."),
    OUTBOX_FOLDER(
            "workspace",
            "workspace|(/|[A-Za-z]:[\\\\/]|\\\\\\\\).*",
            "workspace, or a folder's full path",
            false,
            "Where the gateway collects the files that we send."),
    INBOX_DELIVERY(
            "modified",
            "modified|seen",
            "modified or seen",
            false,
            "When a file in the inbox was delivered: at its modification time, or with seen no earlier than our last look that did not find it. A new workspace starts with seen."),
    IMPLAUSIBLE_DAY_FACTOR(
            "3",
            "[1-9][0-9]{0,3}(\\.[0-9])?",
            "a number from 1 to 9999",
            false,
            "A day is implausible above this many times a Metering System's recent high days. A period is, above twice this many times their peak."),
    IMPLAUSIBLE_KWH(
            "100",
            "[0-9]{1,7}",
            "a number of kWh",
            false,
            "The least that is worth a finding: a period this far above its usual peak, a day four times as far above, or a zero day after days over this."),
    IMPLAUSIBLE_KW(
            "C=20000,D=20000,E=500,F=100,G=500",
            "[A-Z]=[0-9]{1,7}(,[A-Z]=[0-9]{1,7})*",
            "classes with their kW, such as C=20000,F=100",
            false,
            "By measurement class, the highest plausible demand of a Metering System that has no recent days to go by."),
    MOVED_PERCENT(
            "10",
            "[0-9]{1,4}",
            "a whole percentage",
            false,
            "How far a Supplier's energy or count in a GSP Group may move from the day's last sent run."),
    MOVED_WEEKLY_PERCENT(
            "50",
            "[0-9]{1,4}",
            "a whole percentage",
            false,
            "How far it may be from the same weekday lately, where the day has no sent run."),
    MOVED_MWH(
            "1",
            "[0-9]{1,6}(\\.[0-9]{1,3})?",
            "a number of MWh",
            false,
            "A Supplier's energy must also move by more than this to be a finding."),
    MOVED_SYSTEMS(
            "4",
            "[0-9]{1,6}",
            "a number of Metering Systems",
            false,
            "A Supplier's count must also move by more than this to be a finding."),
    DEFAULTED_PERCENT(
            "1", "[0-9]{1,3}(\\.[0-9]{1,2})?", "a percentage", false, "How much of a run's energy may be on defaults."),
    EARLY_DAYS("5", "[0-9]{1,3}", "a number of working days", false, "How long before its deadline a run may be sent."),
    STANDARD_100KW(
            "II=99",
            Setting.STANDARDS,
            "codes with their percentages, such as SF=98.5,R1=99",
            true,
            "The share of a Supplier's energy at 100 kW sites (class C) that must be actual. Each percentage holds from its code onwards."),
    STANDARD_BELOW_100KW(
            "R1=90,R2=99",
            Setting.STANDARDS,
            "codes with their percentages, such as R1=90,R2=99",
            true,
            "The share of a Supplier's energy at smaller sites (classes E, F and G) that must be actual. Each percentage holds from its code onwards."),
    BACKUP_FOLDER(
            "none",
            "none|(/|[A-Za-z]:[\\\\/]|\\\\\\\\).*",
            "none, or a folder's full path",
            false,
            "Where the first processing of each day leaves a backup."),
    BACKUPS_KEPT("14", "[1-9][0-9]{0,3}", "a number from 1 to 9999", false, "How many daily backups are kept."),
    ARCHIVE_MONTHS(
            "28",
            "[0-9]{1,3}",
            "a number of months",
            false,
            "How long after a Settlement Day it can be archived, if it has had its RF run.");

    /** Codes with percentages up to 100, and no code twice. */
    private static final String STANDARDS =
            "(?!.*(\\w\\w=).*\\1)((II|SF|R[123F]|D[RF])=(100|[0-9]{1,2}(\\.[0-9]{1,2})?)(,(?=.)|$))+";

    private final String initial;
    private final Pattern pattern;
    private final String expected;
    private final boolean assumed;
    private final String purpose;

    Setting(String initial, String pattern, String expected, boolean assumed, String purpose) {
        this.initial = initial;
        this.pattern = Pattern.compile(pattern);
        this.expected = expected;
        this.assumed = assumed;
        this.purpose = purpose;
    }

    public static Setting of(String key) {
        return Stream.of(values())
                .filter(setting -> Words.key(setting).equals(key))
                .findFirst()
                .orElseThrow(() -> new Refusal("There is no setting '" + key + "'. The settings are "
                        + Words.list(Stream.of(values()).map(Words::key).toList()) + "."));
    }

    public String initial() {
        return initial;
    }

    public String expected() {
        return expected;
    }

    /** Whether the default is our own reading, which no official source confirms. */
    public boolean assumed() {
        return assumed;
    }

    public String purpose() {
        return purpose;
    }

    /** The value as it is kept. */
    String accept(String value) {
        if (!pattern.matcher(value).matches()) {
            throw new Refusal("'" + value + "' will not do for " + Words.key(this) + ": it must be " + expected + ".");
        }
        if (this == BACKUP_FOLDER || this == INBOX_FOLDER || this == OUTBOX_FOLDER) {
            TypedPath.parse(value);
        }
        return (this == RUNS_OWED_FROM || this == TIMETABLE_FROM) && !value.equals(initial)
                ? Dates.parse(value).toString()
                : value;
    }
}
