package hhda.flow.inspect;

import hhda.flow.Checksum;
import hhda.flow.Envelope;
import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import hhda.flow.FlowHeader;
import hhda.flow.FlowReader;
import hhda.flow.FlowTrailer;
import hhda.flow.LineReader;
import hhda.flow.RecordFields;
import hhda.flow.StructureChecker;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.RecordGroup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Steps through every record of a file, sound or not, with the faults that come to light at each step. */
final class RecordScanner {
    private static final int TRAILER = RecordFields.pack("ZPT");
    private static final int MAX_WIDTH = 2000;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /** Found by the last step. Some are on earlier lines, since a missing record shows only when its parent ends. */
    final List<FileFault> faults = new ArrayList<>();

    final List<FileFault> warnings = new ArrayList<>();

    @Nullable
    FlowHeader header;

    @Nullable
    FlowLayout layout;

    long records;
    boolean hasSecrets;

    private final LineReader lines;
    private final RecordFields fields;
    private final FlowInspector settings;
    private final Checksum checksum = new Checksum();
    private final List<FlowRecord> ancestors = new ArrayList<>();
    private SecretMasking secrets = new SecretMasking(null, "");
    private @Nullable StructureChecker structure;
    private @Nullable CatalogueChecks conformance;
    private @Nullable RecordGroup group;
    private @Nullable FlowRecord entry;
    private String headerText = "";
    private State state = State.START;
    private boolean sensitive;

    private enum State {
        START,
        BODY,
        TRAILER,
        BEYOND,
        END
    }

    RecordScanner(LineReader lines, FlowInspector settings) {
        this.lines = lines;
        this.fields = new RecordFields(lines);
        this.settings = settings;
    }

    /** False at the end of the file, when there may still be faults to collect. */
    boolean next() throws IOException {
        faults.clear();
        group = null;
        entry = null;
        if (!advance()) {
            return false;
        }
        int code = fields.split();
        sensitive = secrets.concern(code);
        if (state == State.START) {
            start();
        } else if (state == State.BODY && code == TRAILER && header != null) {
            trailer(header);
        } else if (state == State.BODY) {
            body(code);
        } else if (state == State.TRAILER) {
            faults.add(FileFault.at(line(), "there are records after the trailer"));
            state = State.BEYOND;
        }
        hasSecrets |= sensitive;
        return true;
    }

    private boolean advance() throws IOException {
        try {
            if (state != State.END && lines.nextRecord()) {
                return true;
            }
            if (state == State.START) {
                faults.add(FileFault.at(1, "the file is empty"));
            } else if (state == State.BODY && header != null) {
                faults.add(
                        new FileFault(line(), "ZPT", null, "the file ends without its trailer, so it was cut short"));
            }
        } catch (FaultyFile tooLong) {
            faults.addAll(tooLong.faults());
        }
        state = State.END;
        return false;
    }

    private void start() {
        state = State.BODY;
        headerText = lines.text();
        try {
            FlowHeader read = FlowHeader.parse(line(), headerText);
            header = read;
            group = EnvelopeGroups.header(read);
            FlowLayout known = FlowReader.layoutOf(read, line(), settings.catalogue());
            layout = known;
            structure = new StructureChecker(known, faults);
            conformance = new CatalogueChecks(known, read, line(), faults);
            secrets = new SecretMasking(known, headerText);
        } catch (FaultyFile faulty) {
            faults.addAll(faulty.faults());
        }
    }

    private void body(int code) {
        records++;
        checksum.add(lines);
        if (structure == null || conformance == null || layout == null) {
            return;
        }
        StructureChecker.Node node = structure.place(code, fields, line());
        if (node == null) {
            group = layout.allGroups()
                    .filter(each -> RecordFields.pack(each.code()) == code)
                    .findFirst()
                    .orElse(null);
        } else {
            group = node.group;
            int before = faults.size();
            fields.check(node.group.code(), node.items, faults);
            conformance.record(node, fields, line(), faults.size() == before);
            while (ancestors.size() >= node.depth) {
                ancestors.remove(ancestors.size() - 1);
            }
            if (!node.group.groups().isEmpty()) {
                ancestors.add(entry());
            }
        }
        if (sensitive && !settings.revealed()) {
            faults.replaceAll(fault -> fault.line() == line() ? secrets.mask(fault, lines.text()) : fault);
        }
    }

    private void trailer(FlowHeader opened) {
        state = State.TRAILER;
        sensitive = false;
        group = EnvelopeGroups.trailer(opened);
        ancestors.clear();
        if (structure != null && conformance != null) {
            structure.finish(line());
            conformance.finish();
            boolean summed = settings.userChecksum() || opened.envelope() != Envelope.USER;
            new FlowTrailer(line(), opened, headerText, fields)
                    .check(records, summed ? checksum : null, structure.flowCount(), faults, warnings);
        }
    }

    long line() {
        return lines.number();
    }

    @Nullable
    RecordGroup group() {
        return group;
    }

    /** The line, masked unless its secrets were asked for. */
    String text() {
        return sensitive && !settings.revealed() ? secrets.mask(lines.text()) : lines.text();
    }

    FlowRecord entry() {
        if (entry == null) {
            String text = CONTROL.matcher(text()).replaceAll("·");
            entry = new FlowRecord(
                    line(),
                    text.length() > MAX_WIDTH ? text.substring(0, MAX_WIDTH) + "…" : text,
                    group,
                    ancestors.isEmpty() ? null : ancestors.get(ancestors.size() - 1));
        }
        return entry;
    }
}
