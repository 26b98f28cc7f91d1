package hhda.exchange.inbound;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.StoredFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipNamesTest {
    private static final String NAME = "Zoë's café, año £5.txt";
    private static final String FLOW = Flow.of("D0036001", "C|COLA")
            .day(Flow.mpan(12, 1), "AI", "SUPA", "20260615", 48, "A|1")
            .text();

    @TempDir
    Path scratch;

    /** Java marks a name as UTF-8 only if it is given that character set, so Latin-1 writes any bytes unmarked. */
    private Path zip(String charset, boolean marked) throws IOException {
        Path file = scratch.resolve("flows.zip");
        try (ZipOutputStream zip = new ZipOutputStream(
                Files.newOutputStream(file), marked ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1)) {
            zip.putNextEntry(new ZipEntry(marked ? NAME : asLatin1(charset)));
            zip.write(Zips.bytes(FLOW));
        }
        return file;
    }

    private static String asLatin1(String charset) {
        return new String(NAME.getBytes(Charset.forName(charset)), StandardCharsets.ISO_8859_1);
    }

    @ParameterizedTest
    @CsvSource({"IBM437, false", "UTF-8, false", "UTF-8, true"})
    void aNameKeepsItsAccentsWhenReceivedOrInspected(String charset, boolean marked) throws IOException {
        Bench bench = Bench.withMdd(scratch);
        String zip = zip(charset, marked).toString();
        bench.ok("receive", zip);
        assertThat(bench.rows("files", "name", "area")).endsWith(NAME + " valid");
        assertThat(bench.ok("inspect", zip, "--member", NAME).err()).startsWith(NAME + ": ");
    }

    @Test
    void aMemberThatTheFirstReleaseRecordedIsStillFound() throws IOException {
        StoredFiles storage = new StoredFiles(scratch.resolve("files"), scratch.resolve("work"));
        String stored = storage.put(new ByteArrayInputStream(Files.readAllBytes(zip("IBM437", false))))
                .name();
        try (InputStream in = storage.open(stored, asLatin1("IBM437"))) {
            assertThat(in).hasContent(FLOW);
        }
    }
}
