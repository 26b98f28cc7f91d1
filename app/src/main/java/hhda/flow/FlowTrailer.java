package hhda.flow;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A flow's last record, which says what should have come before it. */
public record FlowTrailer(long line, FlowHeader header, String headerText, RecordFields fields) {
    /** Adds a fault for a wrong record count or checksum, and a warning for a wrong flow count or file id. */
    public void check(
            long records,
            @Nullable Checksum checksum,
            long flowCount,
            List<FileFault> faults,
            List<FileFault> warnings) {
        boolean user = header.envelope() == Envelope.USER;
        long expected = user ? records : records + 2;
        String count = fields.text(user ? 1 : 0);
        if (parse(count) != expected) {
            faults.add(fault(
                    "record count",
                    "the trailer says '" + count + "' but the file has " + expected
                            + " records, so some were lost or added"));
        }
        String stated = fields.text(user ? 2 : 1);
        // Only the user format may leave the checksum out.
        if (checksum != null && !(user && stated.isEmpty()) && !accepts(checksum, parse(stated))) {
            faults.add(fault(
                    "checksum",
                    "the trailer says '" + stated + "' but the records give "
                            + checksum.with(user ? headerText : header.shortRecord())
                            + ", so the file was changed after it was written"));
        }
        if (user && !fields.isEmpty(3) && parse(fields.text(3)) != flowCount) {
            warnings.add(fault("flow count", "the trailer says '" + fields.text(3) + "' where we count " + flowCount));
        }
        if (user && !fields.text(0).equals(header.fileId())) {
            warnings.add(fault(
                    "file id", "the trailer says '" + fields.text(0) + "' but the header '" + header.fileId() + "'"));
        }
    }

    private boolean accepts(Checksum checksum, long stated) {
        return checksum.accepts(headerText, stated)
                || (header.envelope() == Envelope.POOL
                        && (checksum.accepts(header.shortRecord(), stated)
                                || (headerText.endsWith("|") && checksum.accepts(header.shortRecord() + "|", stated))));
    }

    private FileFault fault(String item, String cause) {
        return new FileFault(line, "ZPT", item, cause);
    }

    private static long parse(String digits) {
        return digits.matches("[0-9]{1,18}") ? Long.parseLong(digits) : -1;
    }
}
