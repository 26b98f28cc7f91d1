package hhda.flow;

import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.FlowItem;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.ItemPositions;
import hhda.market.Words;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over any flow's records, checked against its layout as they stream past. Only sound records are handed out.
 * After the first fault it reads on to list the others, then throws {@link FaultyFile}; so a caller has seen a whole,
 * sound file only once {@link #next} has returned false. Items are read by name. A group that an override adds is checked
 * and passed over.
 */
public final class FlowReader {
    private static final int TRAILER = RecordFields.pack("ZPT");

    private final LineReader lines;
    private final RecordFields fields;
    private final FlowHeader header;
    private final String headerText;
    private final StructureChecker structure;
    private final Checksum checksum = new Checksum();
    private final List<FileFault> faults = new ArrayList<>();
    private final List<FileFault> warnings = new ArrayList<>();
    private boolean checksumTrusted = true;
    private StructureChecker.@Nullable Node current;
    private long records;

    /** Reads the header. The caller closes the lines. */
    public FlowReader(LineReader lines, FlowCatalogue catalogue) throws IOException {
        this.lines = lines;
        this.fields = new RecordFields(lines);
        this.header = readHeader(lines);
        this.headerText = lines.text();
        FlowLayout layout = layoutOf(header, lines.number(), catalogue);
        catalogue.requireLoadable(layout);
        this.structure = new StructureChecker(layout, faults);
    }

    /** Reads the header alone, of a flow that need not be catalogued. */
    public static FlowHeader readHeader(LineReader lines) throws IOException {
        if (!lines.nextRecord()) {
            throw new FaultyFile(FileFault.at(1, "the file is empty"));
        }
        return FlowHeader.parse(lines.number(), lines.text());
    }

    public static FlowLayout layoutOf(FlowHeader header, long line, FlowCatalogue catalogue) {
        List<FlowLayout> versions = catalogue.versions(header.flow());
        return versions.stream()
                .filter(layout -> layout.version().equals(header.version()))
                .findFirst()
                .orElseThrow(() -> new FaultyFile(FileFault.at(
                        line,
                        versions.isEmpty()
                                ? "there is no layout for " + header.flow()
                                : "version " + header.version() + " of " + header.flow() + " is not known, only "
                                        + Words.list(versions.stream()
                                                .map(FlowLayout::version)
                                                .toList()))));
    }

    /** For senders whose user-format checksum is not the Pool one. */
    public void ignoreUserChecksum() {
        checksumTrusted = header.envelope() != Envelope.USER;
    }

    public FlowHeader header() {
        return header;
    }

    public boolean next() throws IOException {
        while (faults.size() < FaultyFile.MAX_FAULTS) {
            if (!lines.nextRecord()) {
                faults.add(new FileFault(
                        lines.number(), "ZPT", null, "the file ends without its trailer, so it was cut short"));
                break;
            }
            int code = fields.split();
            if (code == TRAILER) {
                finish();
                break;
            }
            records++;
            checksum.add(lines);
            StructureChecker.Node node = structure.place(code, fields, lines.number());
            if (node != null) {
                fields.check(node.group.code(), node.items, faults);
                if (faults.isEmpty() && node.positions != null) {
                    current = node;
                    return true;
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new FaultyFile(faults);
        }
        return false;
    }

    private void finish() throws IOException {
        structure.finish(lines.number());
        new FlowTrailer(lines.number(), header, headerText, fields)
                .check(records, checksumTrusted ? checksum : null, structure.flowCount(), faults, warnings);
        if (lines.nextRecord()) {
            faults.add(FileFault.at(lines.number(), "there are records after the trailer"));
        }
    }

    /** Fails the file for a reason of the caller's, found at an item of the current record. */
    public void reject(FlowItem item, String cause) {
        faults.add(faultAt(positions().of(item), cause));
    }

    /** The same for a fault of the whole record. It is shown at the first item, not counting a D0270's update status. */
    public void rejectRecord(String cause) {
        faults.add(faultAt(positions().has(FlowItem.MDD_UPDATE_STATUS) ? 1 : 0, cause));
    }

    private FileFault faultAt(int position, String cause) {
        return new FileFault(line(), group(), current().items[position].toString(), cause);
    }

    private StructureChecker.Node current() {
        return Objects.requireNonNull(current, "no record has been read");
    }

    private ItemPositions positions() {
        return Objects.requireNonNull(current().positions);
    }

    /** What is odd about the trailer without failing the file. */
    public List<FileFault> warnings() {
        return List.copyOf(warnings);
    }

    public long line() {
        return lines.number();
    }

    public String group() {
        return current().group.code();
    }

    public boolean isEmpty(FlowItem item) {
        return fields.isEmpty(positions().of(item));
    }

    public String text(FlowItem item) {
        return fields.text(positions().of(item));
    }

    public @Nullable String optionalText(FlowItem item) {
        return isEmpty(item) ? null : text(item);
    }

    public char character(FlowItem item) {
        return fields.character(positions().of(item));
    }

    public long wholeNumber(FlowItem item) {
        return number(item, 0);
    }

    /** A number times ten to the power given, exactly: kWh with 3 places is Wh. */
    public long number(FlowItem item, int places) {
        return number(item, places, Long.MAX_VALUE / 10);
    }

    /** The same with a limit of the caller's. Runs multiply and sum these numbers, and an override could lift the layout's limit. */
    public long number(FlowItem item, int places, long most) {
        int position = positions().of(item);
        long value = fields.value(position);
        int decimals = current().items[position].format().decimals();
        if (decimals > places) {
            throw new FaultyFile(
                    faultAt(position, "the layout allows more than the " + places + " decimal places that are stored"));
        }
        for (; decimals < places && Math.abs(value) <= most; decimals++) {
            value *= 10;
        }
        if (Math.abs(value) > most) {
            throw new FaultyFile(faultAt(position, "'" + text(item) + "' is too large"));
        }
        return value;
    }

    public LocalDate date(FlowItem item) {
        return LocalDate.ofEpochDay(fields.value(positions().of(item)));
    }

    public Instant instant(FlowItem item) {
        return Instant.ofEpochSecond(fields.value(positions().of(item)));
    }

    public @Nullable LocalDate optionalDate(FlowItem item) {
        return isEmpty(item) ? null : date(item);
    }
}
