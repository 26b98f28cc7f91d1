package hhda.flow;

import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.ItemFormat;
import hhda.flow.layout.RecordGroup;
import hhda.market.Refusal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes any flow as ASCII with LF line ends, formatting each value as its layout says and counting for the trailer. */
public final class FlowWriter {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");
    private static final Pattern UNSAFE = Pattern.compile("[^ -{}~]");

    private final OutputStream out;
    private final FlowLayout layout;
    private final FlowHeader header;
    private final String closing;
    private final Map<String, List<RecordGroup>> groups;
    private final Checksum checksum = new Checksum();
    private final StringBuilder line = new StringBuilder();
    private long records;
    private long counted;

    /** Writes the header. The caller closes the stream, after {@link #finish}. */
    public FlowWriter(OutputStream stream, FlowLayout layout, FlowHeader header) {
        this.out = new BufferedOutputStream(stream, 1 << 16);
        this.layout = layout;
        this.header = header;
        this.closing = header.envelope() == Envelope.USER ? "|" : "";
        this.groups = layout.allGroups().collect(Collectors.groupingBy(RecordGroup::code));
        emit(header.record() + closing);
    }

    /** Writes a record. A BigDecimal is rounded here, once, half away from zero; null is an empty item. */
    public FlowWriter record(String code, @Nullable Object... values) {
        RecordGroup group = shapeOf(code, values);
        line.setLength(0);
        line.append(code);
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            line.append('|')
                    .append(value == null ? "" : format(code, group.items().get(i), value));
        }
        byte[] record = line.append(closing).toString().getBytes(StandardCharsets.US_ASCII);
        checksum.add(record, 0, record.length);
        records++;
        counted += group.counted() ? 1 : 0;
        emit(record);
        return this;
    }

    private RecordGroup shapeOf(String code, @Nullable Object[] values) {
        for (RecordGroup group : groups.getOrDefault(code, List.of())) {
            boolean fits = group.items().size() == values.length;
            for (int i = 0; fits && i < values.length; i++) {
                fits = group.items().get(i).presence()
                        != (values[i] == null ? DataItem.Presence.REQUIRED : DataItem.Presence.EMPTY);
            }
            if (fits) {
                return group;
            }
        }
        throw new Refusal("The layout of " + layout.flow() + " has no group " + code + " that takes "
                + Arrays.toString(values) + ".");
    }

    private String format(String code, DataItem item, Object value) {
        ItemFormat format = item.format();
        if (value instanceof LocalDate date) {
            return DateTimeFormatter.BASIC_ISO_DATE.format(date);
        }
        if (value instanceof Instant time) {
            return FlowHeader.TIMESTAMP.format(time);
        }
        if (value instanceof Boolean flag) {
            return flag ? "T" : "F";
        }
        if (!format.isNumber()) {
            return plain(value.toString(), format.length());
        }
        BigDecimal number = decimalOf(value).setScale(format.decimals(), RoundingMode.HALF_UP);
        if (number.precision() > format.length() || (number.signum() < 0 && !format.signed())) {
            throw new Refusal(layout.flow() + " group " + code + ", item " + item + ": " + number.toPlainString()
                    + " is not " + format.expectation() + ".");
        }
        return number.toPlainString();
    }

    private static BigDecimal decimalOf(Object value) {
        if (value instanceof BigDecimal exact) {
            return exact;
        }
        if (value instanceof Long || value instanceof Integer) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        return new BigDecimal(value.toString());
    }

    /** Free text must not carry a pipe or a line break into a record. */
    private static String plain(String text, int length) {
        String safe = text;
        if (UNSAFE.matcher(text).find()) {
            safe = UNSAFE.matcher(ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                            .replaceAll(""))
                    .replaceAll(" ");
        }
        return safe.length() <= length ? safe : safe.substring(0, length);
    }

    /** Writes the trailer and flushes. */
    public void finish() {
        if (header.envelope() == Envelope.USER) {
            emit(String.join(
                    "|",
                    "ZPT",
                    header.fileId(),
                    Long.toString(records),
                    Long.toString(checksum.with(header.record() + closing)),
                    Long.toString(layout.flowCount(counted)),
                    FlowHeader.TIMESTAMP.format(header.created()),
                    ""));
        } else {
            emit("ZPT|" + (records + 2) + "|" + checksum.with(header.shortRecord()));
        }
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void emit(String record) {
        emit(record.getBytes(StandardCharsets.US_ASCII));
    }

    private void emit(byte[] record) {
        try {
            out.write(record);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
