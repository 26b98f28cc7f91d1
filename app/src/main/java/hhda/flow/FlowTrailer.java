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
            String cause = "the trailer says '" + stated + "' but the records give "
                    + checksum.with(user ? headerText : header.shortRecord());
            faults.add(fault("checksum", cause + whyWrong(stated, expected)));
        }
        if (user && !fields.isEmpty(3) && parse(fields.text(3)) != flowCount) {
            warnings.add(fault("flow count", "the trailer says '" + fields.text(3) + "' where we count " + flowCount));
        }
        if (user && !fields.text(0).equals(header.fileId())) {
            warnings.add(fault(
                    "file id", "the trailer says '" + fields.text(0) + "' but the header '" + header.fileId() + "'"));
        }
    }

    private String whyWrong(String checksum, long recordCount) {
        if (parse(checksum) != recordCount) {
            return ", so the file was changed after it was written";
        }
        return ". The checksum equals the record count, so the sender has probably written the count in its place. Ask them to correct it"
                + (header.envelope() == Envelope.USER ? ", or set user-checksum to ignore" : "");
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
