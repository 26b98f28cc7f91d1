package hhda.flow;

import hhda.flow.layout.DataItem;
import hhda.flow.layout.ItemFormat;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.function.UnaryOperator;

/** The current line cut at its pipes, with each item checked against its format and its number or date worked out. */
public final class RecordFields {
    private static final long INVALID = Long.MIN_VALUE;
    private static final int MAX_FIELDS = 128;

    private final LineReader line;
    private final int[] pipes = new int[MAX_FIELDS + 1];
    private final long[] values = new long[MAX_FIELDS];
    private int count;

    public RecordFields(LineReader line) {
        this.line = line;
    }

    /** Cuts the line, and gives its group code packed in an int, or 0 if the code is not three characters. */
    public int split() {
        byte[] bytes = line.buffer;
        int found = 0;
        for (int at = line.start; at < line.end && found < MAX_FIELDS; at++) {
            if (bytes[at] == '|') {
                pipes[found++] = at;
            }
        }
        pipes[found] = line.end;
        count = found;
        int at = line.start;
        return pipes[0] - at == 3 ? (bytes[at] & 0xff) << 16 | (bytes[at + 1] & 0xff) << 8 | (bytes[at + 2] & 0xff) : 0;
    }

    public static int pack(String code) {
        return code.charAt(0) << 16 | code.charAt(1) << 8 | code.charAt(2);
    }

    String code() {
        return shorten(line.text(line.start, pipes[0]));
    }

    public boolean isEmpty(int item) {
        return item >= count || pipes[item] + 1 == pipes[item + 1];
    }

    public String text(int item) {
        return item >= count ? "" : line.text(pipes[item] + 1, pipes[item + 1]);
    }

    char character(int item) {
        return (char) (line.buffer[pipes[item] + 1] & 0xff);
    }

    /** A number in units of its last decimal place, a date in days, or a time in seconds. */
    public long value(int item) {
        return values[item];
    }

    /** Adds a fault for each item that breaks its format. */
    public void check(String group, DataItem[] items, List<FileFault> faults) {
        if (count > items.length && (count > items.length + 1 || !isEmpty(items.length))) {
            int given = isEmpty(count - 1) ? count - 1 : count;
            faults.add(new FileFault(
                    line.number(),
                    group,
                    null,
                    "the record has " + given + " items where " + items.length + " are expected"));
            return;
        }
        for (int i = 0; i < items.length; i++) {
            DataItem item = items[i];
            if (isEmpty(i)) {
                if (item.presence() == DataItem.Presence.REQUIRED) {
                    faults.add(new FileFault(line.number(), group, item.toString(), "a value is required"));
                }
            } else if (item.presence() == DataItem.Presence.EMPTY) {
                faults.add(quoting(i, group, item, value -> "it must be empty here, but holds " + value));
            } else {
                values[i] = read(i, item.format());
                if (values[i] == INVALID) {
                    faults.add(quoting(
                            i,
                            group,
                            item,
                            value -> value + " is not " + item.format().expectation()));
                }
            }
        }
    }

    private FileFault quoting(int position, String group, DataItem item, UnaryOperator<String> wording) {
        return FileFault.quoting(line.number(), group, item.toString(), "'" + shorten(text(position)) + "'", wording);
    }

    private long read(int item, ItemFormat format) {
        int from = pipes[item] + 1;
        int to = pipes[item + 1];
        if (format.isNumber()) {
            return number(from, to, format);
        }
        return switch (format.kind()) {
            case DATE -> to - from == 8 ? date(from) : INVALID;
            case TIME -> to - from == 6 ? time(from) : INVALID;
            case DATETIME ->
                to - from != 14 || date(from) == INVALID || time(from + 8) == INVALID
                        ? INVALID
                        : date(from) * 86_400 + time(from + 8);
            case BOOLEAN -> to - from == 1 && "TF".indexOf(line.buffer[from]) >= 0 ? 0 : INVALID;
            default -> isText(item, from, to, format.length()) ? 0 : INVALID;
        };
    }

    private boolean isText(int item, int from, int to, int length) {
        for (int at = from; at < to; at++) {
            if (line.buffer[at] >= 0 && line.buffer[at] < ' ') {
                return false;
            }
        }
        return to - from <= length || text(item).length() <= length;
    }

    private long number(int from, int to, ItemFormat format) {
        byte[] bytes = line.buffer;
        boolean negative = bytes[from] == '-';
        int first = format.signed() && (negative || bytes[from] == '+') ? from + 1 : from;
        long value = 0;
        int point = to;
        for (int at = first; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                value = value * 10 + digit;
            } else if (bytes[at] == '.' && point == to && at + 1 < to) {
                point = at;
            } else {
                return INVALID;
            }
        }
        int decimals = Math.max(0, to - point - 1);
        if (first == to || decimals > format.decimals() || point - first > format.length() - format.decimals()) {
            return INVALID;
        }
        for (; decimals < format.decimals(); decimals++) {
            value *= 10;
        }
        return negative ? -value : value;
    }

    private long date(int from) {
        int year = digits(from, 4);
        int month = digits(from + 4, 2);
        int day = digits(from + 6, 2);
        if (year < 1
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return INVALID;
        }
        return LocalDate.of(year, month, day).toEpochDay();
    }

    private long time(int from) {
        int hour = digits(from, 2);
        int minute = digits(from + 2, 2);
        int second = digits(from + 4, 2);
        return (hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59
                ? INVALID
                : hour * 3600L + minute * 60L + second;
    }

    private int digits(int from, int length) {
        int value = 0;
        for (int at = from; at < from + length; at++) {
            int digit = line.buffer[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    private static String shorten(String text) {
        String printable = text.replaceAll("\\p{Cntrl}", "?");
        return printable.length() <= 40 ? printable : printable.substring(0, 40) + "…";
    }
}
