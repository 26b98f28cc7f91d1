package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.mdd.MddTableLoader;
import hhda.testing.Bench;
import hhda.testing.Envelopes;
import hhda.testing.Flow;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy can stall after any byte. */
class FileEndingTest {
    private static final Flow INSTRUCTION = Flow.instructions("DIST", 1).appoint(1, Flow.mpan(12, 1), "SUPA");
    private static final String FLOW = INSTRUCTION.text();

    @TempDir
    Path scratch;

    private FileEnding endingOf(String name, byte[] bytes) throws IOException {
        return FileEnding.of(Files.write(scratch.resolve(name), bytes), new MddTableLoader());
    }

    private FileEnding endingOf(String name, String text) throws IOException {
        return endingOf(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Tries each length below some end, both as it is and filled with zeros as Windows leaves it. */
    private void assertCutShortBefore(int end, byte[] whole) throws IOException {
        for (int length = 0; length < end; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThat(endingOf("file", part))
                    .as("%d of %d bytes", length, whole.length)
                    .isEqualTo(FileEnding.CUT_SHORT);
            assertThat(endingOf("file", Arrays.copyOf(part, whole.length)))
                    .as("%d of %d bytes, filled", length, whole.length)
                    .isEqualTo(FileEnding.CUT_SHORT);
        }
        assertThat(endingOf("file", whole)).isEqualTo(FileEnding.WHOLE);
    }

    @Test
    void aUserFormatFlowEndsWithTheLastItemOfItsTrailer() throws IOException {
        assertCutShortBefore(FLOW.lastIndexOf('|'), FLOW.getBytes(StandardCharsets.US_ASCII));
        assertThat(endingOf("file", FLOW.strip())).isEqualTo(FileEnding.WHOLE);
    }

    @Test
    void soDoesOneThatNotepadSaved() throws IOException {
        String saved = "\ufeff" + FLOW.replace("\n", "\r\n");
        assertCutShortBefore(2 * saved.lastIndexOf('|') - 1, saved.getBytes(StandardCharsets.UTF_16LE));
        assertCutShortBefore(saved.lastIndexOf('|') + 2, saved.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aPoolFlowWithNoLastLineEndIsWholeOnlyWithAllOfItsChecksum() throws IOException {
        String pool = Envelopes.wrap(true, Envelopes.header(INSTRUCTION), Envelopes.records(INSTRUCTION))
                .strip();
        assertCutShortBefore(pool.length(), pool.getBytes(StandardCharsets.US_ASCII));
    }

    @Test
    void aZipEndsWithItsOwnDirectoryAndNotThatOfAZipInsideIt() throws IOException {
        byte[] outer = zipOf("inner.zip", zipOf("flow.txt", FLOW.getBytes(StandardCharsets.US_ASCII)));
        // The last six bytes hold the directory's offset, whose upper half is zero, and an empty comment's length.
        assertCutShortBefore(outer.length - 5, outer);
    }

    private static byte[] zipOf(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    @Test
    void aTableEndsInAWholeRowOnlyAtALineEndOrTheClosingQuoteOfItsLastColumn() throws IOException {
        String heading = "\"Id\",\"Name\",\"To\"\n";
        for (String rest : List.of("\"A\",\"a, b\",\"\"\n", "\"A\",\"a, b\",\"01/04/2026\"", "A,a,\r\n")) {
            assertThat(endingOf("table.csv", heading + rest)).as(rest).isEqualTo(FileEnding.WHOLE_ROW);
        }
        for (String rest : List.of(
                "\"A\",\"a, b\"",
                "\"A\",\"a, b\",",
                "\"A\",\"a\",\"01/04/20",
                "A,a,01/04/20",
                "\"A\",\"a\n",
                "A,a,\n\0\0\0")) {
            assertThat(endingOf("table.csv", heading + rest)).as(rest).isEqualTo(FileEnding.CUT_SHORT);
        }
        assertThat(endingOf("roles.txt", Bench.ROLES + "AGGR,A,01/0")).isEqualTo(FileEnding.CUT_SHORT);
    }

    @Test
    void aFileOfNoKindThatWeKnowIsNotWaitedFor() throws IOException {
        assertThat(endingOf("letter.pdf", "%PDF-1.7")).isEqualTo(FileEnding.WHOLE);
    }
}
