package hhda.report;

import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Participant;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.report.table.KeyedLabel;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One of a report's filters: an option on the command line, and a field in the window.
 *
 * @param initial what it is when none is given; blank lets everything through
 */
public record ReportFilter(
        String key, String title, Kind kind, boolean required, List<KeyedLabel> options, String initial) {
    /** The empty set of groups. */
    public static final String NONE = "none";

    public static final ReportFilter RUN = run("run", "Run");
    public static final ReportFilter FROM = of("from", "From", Kind.DATE);
    public static final ReportFilter TO = of("to", "To", Kind.DATE);
    public static final ReportFilter MPAN = of("mpan", "MPAN", Kind.MPAN);
    public static final ReportFilter SOURCE = of("source", "Source", Kind.SOURCE);
    public static final ReportFilter SUPPLIER = of("supplier", "Supplier", Kind.PARTICIPANT);
    public static final ReportFilter GSP_GROUP = of("gsp", "GSP Group", Kind.GSP_GROUP);
    public static final ReportFilter COLLECTOR = of("collector", "Collector", Kind.PARTICIPANT);

    public enum Kind {
        RUN,
        DATE,
        MPAN,
        SOURCE,
        PARTICIPANT,
        GSP_GROUP,
        TEXT,
        ONE_OF,
        SOME_OF,
        GROUPS
    }

    public static ReportFilter of(String key, String title, Kind kind) {
        return new ReportFilter(key, title, kind, false, List.of(), "");
    }

    public static ReportFilter run(String key, String title) {
        return of(key, title, Kind.RUN).needed();
    }

    /** A choice, which starts as the first option. */
    public static ReportFilter oneOf(String key, String title, KeyedLabel... options) {
        return new ReportFilter(key, title, Kind.ONE_OF, false, List.of(options), options[0].key());
    }

    public static ReportFilter someOf(String key, String title, List<KeyedLabel> options) {
        return new ReportFilter(key, title, Kind.SOME_OF, false, options, "");
    }

    public static ReportFilter groups(List<KeyedLabel> options, String initial) {
        return new ReportFilter("group-by", "Group by", Kind.GROUPS, false, options, initial);
    }

    public ReportFilter needed() {
        return new ReportFilter(key, title, kind, true, options, initial);
    }

    public ReportFilter titled(String other) {
        return new ReportFilter(key, other, kind, required, options, initial);
    }

    public boolean takesSeveral() {
        return kind == Kind.SOME_OF || kind == Kind.GROUPS;
    }

    /** How it is written on the command line. */
    public String usage() {
        String value;
        if (!options.isEmpty()) {
            value = options.stream().map(KeyedLabel::key).collect(Collectors.joining(takesSeveral() ? "," : "|"));
        } else if (kind == Kind.PARTICIPANT || kind == Kind.GSP_GROUP) {
            value = "ID";
        } else {
            value = kind.name();
        }
        return required ? "--" + key + " " + value : "[--" + key + " " + value + "]";
    }

    /** The values that some text stands for, each in its one proper form. */
    List<String> read(String typed) {
        String text = typed.isBlank() ? initial : typed.strip();
        if (text.isEmpty() && required) {
            throw new Refusal("This report needs its " + title + " (--" + key + ").");
        }
        if (text.isEmpty() || (kind == Kind.GROUPS && text.equalsIgnoreCase(NONE))) {
            return List.of();
        }
        return (takesSeveral() ? Stream.of(text.split(",", -1)) : Stream.of(text))
                .map(String::strip)
                .map(this::proper)
                .distinct()
                .toList();
    }

    private String proper(String text) {
        return switch (kind) {
            case RUN -> matching(text, "[0-9]{1,18}", "a run's number");
            case DATE -> Dates.parse(text).toString();
            case MPAN -> Mpan.parse(text).toString();
            case SOURCE -> Participant.parse(text).toString();
            case PARTICIPANT ->
                matching(text, "[A-Z0-9_&]{1,4}", "a participant id: it must be up to four letters or digits");
            case GSP_GROUP -> matching(text, "_[A-Z]", "a GSP Group, such as _C");
            case TEXT -> text;
            case ONE_OF, SOME_OF, GROUPS -> option(text).key();
        };
    }

    private static String matching(String text, String pattern, String expected) {
        String upper = text.toUpperCase(Locale.ROOT);
        if (!upper.matches(pattern)) {
            throw new Refusal("'" + text + "' is not " + expected + ".");
        }
        return upper;
    }

    private KeyedLabel option(String text) {
        return options.stream()
                .filter(option -> option.key().equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new Refusal("'" + text + "' will not do for --" + key + ". The choices are "
                        + Words.list(options.stream().map(KeyedLabel::key).toList()) + "."));
    }

    /** Its values for people. */
    String show(List<String> values) {
        return values.stream().map(this::showValue).collect(Collectors.joining(", "));
    }

    private String showValue(String value) {
        if (kind == Kind.DATE) {
            return Dates.show(LocalDate.parse(value));
        }
        return options.isEmpty() ? value : option(value).title();
    }
}
