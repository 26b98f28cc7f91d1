package hhda.flow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells whether the copying of a flow has reached its end. */
public final class FlowEnding {
    private static final Pattern USER_TRAILER = Pattern.compile("ZPT(\\|[^|]*){4}\\|([0-9]{14}\\|?|\\|)\\s*");

    private FlowEnding() {}

    /** Whether some text starts as a flow does, or is too short to tell. */
    public static boolean mayBeFlow(String start) {
        return Stream.of("ZHV|", "ZHD|").anyMatch(header -> start.startsWith(header) || header.startsWith(start));
    }

    /** Whether a flow that ends with some text has the whole of its trailer. */
    public static boolean hasTrailer(Path flow, String tail) throws IOException {
        int start = Math.max(tail.lastIndexOf("\nZPT|"), tail.lastIndexOf("\rZPT|"));
        if (start < 0) {
            return false;
        }
        String trailer = tail.substring(start + 1);
        return trailer.contains("\n")
                || trailer.contains("\r")
                || USER_TRAILER.matcher(trailer).matches()
                || poolTrailerAgrees(flow);
    }

    /** A Pool trailer ends in its checksum, so with no line end only the sum can show that no digit is missing. */
    private static boolean poolTrailerAgrees(Path flow) throws IOException {
        try (LineReader lines = new LineReader(Files.newInputStream(flow))) {
            FlowHeader header = FlowReader.readHeader(lines);
            if (header.envelope() != Envelope.POOL) {
                return false;
            }
            String headerText = lines.text();
            RecordFields fields = new RecordFields(lines);
            Checksum checksum = new Checksum();
            long records = 0;
            while (lines.nextRecord() && fields.split() != RecordFields.pack("ZPT")) {
                checksum.add(lines);
                records++;
            }
            List<FileFault> faults = new ArrayList<>();
            new FlowTrailer(lines.number(), header, headerText, fields)
                    .check(records, checksum, 0, faults, new ArrayList<>());
            return faults.isEmpty();
        } catch (FaultyFile whateverFollows) {
            return true;
        }
    }
}
