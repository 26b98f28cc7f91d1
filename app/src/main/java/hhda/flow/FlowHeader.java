package hhda.flow;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.market.Refusal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A flow's first record.
 *
 * @param testFlag OPER, TR01 to TR06 or TE01 to TE03; the short Pool header has none
 */
public record FlowHeader(
        Envelope envelope,
        String fileId,
        String flow,
        String version,
        Participant from,
        Participant to,
        Instant created,
        @Nullable String testFlag) {
    public static final Pattern TEST_FLAG = Pattern.compile("OPER|TR0[1-6]|TE0[1-3]");

    public static final DateTimeFormatter TIMESTAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT)
            .withZone(ZoneOffset.UTC);
    private static final Pattern FLOW = Pattern.compile("[DP][0-9]{7}");
    private static final Pattern FOURTEEN_DIGITS = Pattern.compile("[0-9]{14}");
    private static final int SHORT_FIELDS = 7;
    private static final int LONG_FIELDS = 12;

    public static FlowHeader parse(long line, String text) {
        List<String> fields = new ArrayList<>(List.of(text.split("\\|", -1)));
        String group = fields.get(0);
        if (!group.equals("ZHV") && !group.equals("ZHD")) {
            throw new FaultyFile(FileFault.at(
                    line, "the file does not start with a ZHV or ZHD header, and is no MDD table that we know"));
        }
        boolean isShort = group.equals("ZHD") && has(fields, SHORT_FIELDS);
        if (isShort) {
            fields.add(1, "");
        } else if (!has(fields, LONG_FIELDS)) {
            throw new FaultyFile(new FileFault(
                    line,
                    group,
                    null,
                    "the header has " + fields.size() + " fields where " + LONG_FIELDS + " are expected"));
        }
        Reading reading = new Reading(line, group);
        String flow = reading.matching("flow and version", fields.get(2), FLOW, "a flow and version such as D0036001");
        return new FlowHeader(
                group.equals("ZHV") ? Envelope.USER : Envelope.POOL,
                fields.get(1),
                flow.substring(0, 5),
                flow.substring(5),
                reading.participant("sender", fields.get(3), fields.get(4)),
                reading.participant("recipient", fields.get(5), fields.get(6)),
                reading.time(fields.get(7)),
                isShort
                        ? null
                        : reading.matching(
                                "test flag", fields.get(11), TEST_FLAG, "OPER, TR01 to TR06 or TE01 to TE03"));
    }

    /** Whether there are so many fields, with or without a closing pipe. */
    private static boolean has(List<String> fields, int count) {
        return fields.size() == count
                || (fields.size() == count + 1 && fields.get(count).isEmpty());
    }

    /** The long form, without a closing pipe. */
    String record() {
        return (envelope == Envelope.USER ? "ZHV|" : "ZHD|") + fileId + "|" + core() + "||||"
                + Objects.requireNonNullElse(testFlag, "OPER");
    }

    /** The short Pool form, which is what published files' checksums cover. */
    String shortRecord() {
        return "ZHD|" + core();
    }

    private String core() {
        return String.join(
                "|",
                flow + version,
                from.role().code(),
                from.id().text(),
                to.role().code(),
                to.id().text(),
                TIMESTAMP.format(created));
    }

    private record Reading(long line, String group) {
        String matching(String item, String value, Pattern pattern, String expected) {
            if (!pattern.matcher(value).matches()) {
                throw fault(item, "'" + value + "' is not " + expected);
            }
            return value;
        }

        Participant participant(String item, String role, String id) {
            try {
                return new Participant(new MarketRole(role), id);
            } catch (Refusal e) {
                throw fault(item, "'" + role + "|" + id + "' is not a role code and a participant id");
            }
        }

        Instant time(String value) {
            // The formatter alone would take a signed year of any length.
            matching("creation time", value, FOURTEEN_DIGITS, "a date and time written YYYYMMDDHHMMSS");
            try {
                return TIMESTAMP.parse(value, Instant::from);
            } catch (DateTimeException e) {
                throw fault("creation time", "'" + value + "' is not a date and time written YYYYMMDDHHMMSS");
            }
        }

        private FaultyFile fault(String item, String cause) {
            return new FaultyFile(new FileFault(line, group, item, cause));
        }
    }
}
