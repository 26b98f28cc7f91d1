package hhda.flow.inspect;

import hhda.flow.Checksum;
import hhda.flow.Envelope;
import hhda.flow.Fault;
import hhda.flow.FaultyFile;
import hhda.flow.Fields;
import hhda.flow.FlowReader;
import hhda.flow.Header;
import hhda.flow.Lines;
import hhda.flow.Structure;
import hhda.flow.Trailer;
import hhda.flow.layout.Group;
import hhda.flow.layout.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Steps through every record of a file, sound or not, with the faults that come to light at each step. */
final class Walk {
    private static final int TRAILER = Fields.pack("ZPT");
    private static final int MAX_WIDTH = 2000;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    /** Found by the last step. Some are on earlier lines, since a missing record shows only when its parent ends. */
    final List<Fault> faults = new ArrayList<>();

    final List<Fault> warnings = new ArrayList<>();

    @Nullable
    Header header;

    @Nullable
    Layout layout;

    long records;
    boolean hasSecrets;

    private final Lines lines;
    private final Fields fields;
    private final Inspector settings;
    private final Checksum checksum = new Checksum();
    private final List<Entry> ancestors = new ArrayList<>();
    private Secrets secrets = new Secrets(null, "");
    private @Nullable Structure structure;
    private @Nullable Conformance conformance;
    private @Nullable Group group;
    private @Nullable Entry entry;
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

    Walk(Lines lines, Inspector settings) {
        this.lines = lines;
        this.fields = new Fields(lines);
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
            faults.add(Fault.at(line(), "there are records after the trailer"));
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
                faults.add(Fault.at(1, "the file is empty"));
            } else if (state == State.BODY && header != null) {
                faults.add(new Fault(line(), "ZPT", null, "the file ends without its trailer, so it was cut short"));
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
            Header read = Header.parse(line(), headerText);
            header = read;
            group = EnvelopeGroups.header(read);
            Layout known = FlowReader.layoutOf(read, line(), settings.catalogue());
            layout = known;
            structure = new Structure(known, faults);
            conformance = new Conformance(known, read, line(), faults);
            secrets = new Secrets(known, headerText);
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
        Structure.Node node = structure.place(code, fields, line());
        if (node == null) {
            group = layout.allGroups()
                    .filter(each -> Fields.pack(each.code()) == code)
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

    private void trailer(Header opened) {
        state = State.TRAILER;
        sensitive = false;
        group = EnvelopeGroups.trailer(opened);
        ancestors.clear();
        if (structure != null && conformance != null) {
            structure.finish(line());
            conformance.finish();
            boolean summed = settings.userChecksum() || opened.envelope() != Envelope.USER;
            new Trailer(line(), opened, headerText, fields)
                    .check(records, summed ? checksum : null, structure.flowCount(), faults, warnings);
        }
    }

    long line() {
        return lines.number();
    }

    @Nullable
    Group group() {
        return group;
    }

    /** The line, masked unless its secrets were asked for. */
    String text() {
        return sensitive && !settings.revealed() ? secrets.mask(lines.text()) : lines.text();
    }

    Entry entry() {
        if (entry == null) {
            String text = CONTROL.matcher(text()).replaceAll("·");
            entry = new Entry(
                    line(),
                    text.length() > MAX_WIDTH ? text.substring(0, MAX_WIDTH) + "…" : text,
                    group,
                    ancestors.isEmpty() ? null : ancestors.get(ancestors.size() - 1));
        }
        return entry;
    }
}
