package hhda.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import hhda.market.Participant;
import hhda.testing.Flow;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checksums here were worked out by a separate program. */
class EnvelopeTest {
    private static final String BODY = "DIS|DIST\nLLF|100\nSDT|20260615\nSPL|1|1.050\n";
    private static final String SHORT = "ZHD|D0265001|R|DIST|G|CAPG|20260616060000\n";
    private static final String LONG = "ZHD|0000000001|D0265001|R|DIST|G|CAPG|20260616060000||||OPER\n";
    static final String POOL = LONG + BODY + "ZPT|6|2003176825\n";
    static final String USER =
            (LONG.replace("ZHD", "ZHV") + BODY + "ZPT|0000000001|4|1381434232|1|20260616060000\n").replace("\n", "|\n");

    static Stream<Arguments> soundFiles() {
        return Stream.of(
                arguments("user format", USER),
                arguments("user format with no checksum", USER.replace("1381434232", "")),
                arguments("user format that lost its closing pipes", USER.replace("|\n", "\n")),
                arguments("long Pool header summed as the short one", POOL),
                arguments("long Pool header summed as written", LONG + BODY + "ZPT|6|777458040\n"),
                arguments("long Pool header with no file id", POOL.replace("0000000001", "")),
                arguments("short Pool header", SHORT + BODY + "ZPT|6|2003176825\n"),
                arguments("Pool format that gained closing pipes", POOL.replace("\n", "|\n")),
                arguments(
                        "short header that gained closing pipes",
                        POOL.replace(LONG, SHORT).replace("\n", "|\n")),
                arguments("CRLF", USER.replace("\n", "\r\n")),
                arguments("CR", USER.replace("\n", "\r")),
                arguments("blank lines", "\n" + USER.replace("\n", "\n \n\n")),
                arguments("no final line end", POOL.strip()),
                arguments("0x1A on its own line", POOL + "\u001a"),
                arguments("0x1A after the trailer", POOL.strip() + "\u001a"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("soundFiles")
    void reads(String shape, String text) {
        assertSound(Reading.of(text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void theChecksumCoversTheDecodedRecords(Charset charset, boolean mark) {
        assertSound(Reading.of(((mark ? "\ufeff" : "") + USER).getBytes(charset)));
    }

    private static void assertSound(Reading reading) {
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.warnings()).isEmpty();
        assertThat(reading.records()).containsExactly("DIS DIST", "LLF 100", "SDT 20260615", "SPL 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void accentsSurviveAndCountAsOneCharacter(Charset charset) {
        Reading reading = Reading.of(
                Flow.of("D0265001", "R|DIST").add("DIS|CAF\u00c9").text().getBytes(charset));
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.records()).containsExactly("DIS CAF\u00c9");
    }

    @Test
    void aFileLargerThanTheBufferKeepsItsLineNumbers() {
        Flow flow = Flow.of("D0265001", "R|DIST").add("DIS|DIST");
        IntStream.range(0, 60_000).forEach(i -> flow.add("LLF|" + i % 1000));
        Reading reading = Reading.of(flow.add("LLF|").text().replace("\n", "\r\n"));
        assertThat(reading.records()).hasSize(60_001);
        assertThat(reading.faults()).extracting(FileFault::line).containsExactly(60_003L);
    }

    @Test
    void theHeaderGivesItsFields() {
        FlowHeader header = FlowHeader.parse(1, LONG.strip());
        assertThat(header)
                .isEqualTo(new FlowHeader(
                        Envelope.POOL,
                        "0000000001",
                        "D0265",
                        "001",
                        Participant.parse("R:DIST"),
                        Participant.parse("G:CAPG"),
                        Instant.parse("2026-06-16T06:00:00Z"),
                        "OPER"));
        assertThat(FlowHeader.parse(1, SHORT.strip()).testFlag()).isNull();
    }

    static Stream<Arguments> faultyFiles() {
        return Stream.of(
                arguments(
                        USER.replace("1.050", "1.051"),
                        "line 6, group ZPT, item checksum: the trailer says '1381434232'"),
                arguments(POOL.replace("1.050", "1.051"), "line 6, group ZPT, item checksum"),
                arguments(POOL.replace("2003176825", ""), "line 6, group ZPT, item checksum"),
                arguments(
                        USER.replace("|4|", "|6|"),
                        "line 6, group ZPT, item record count: the trailer says '6' but the file has 4"),
                arguments(
                        POOL.replace("|6|", "|4|"),
                        "line 6, group ZPT, item record count: the trailer says '4' but the file has 6"),
                arguments(LONG + BODY, "line 5, group ZPT: the file ends without its trailer"),
                arguments(POOL + "LLF|200\n", "line 7: there are records after the trailer"),
                arguments("", "line 1: the file is empty"),
                arguments(BODY, "line 1: the file does not start with a ZHV or ZHD header"),
                arguments("x".repeat(40_000), "line 1: the line is longer than 32,768 bytes"),
                arguments(USER.replace("||||OPER", "|OPER"), "line 1, group ZHV: the header has 10 fields"),
                arguments(POOL.replace(LONG, SHORT.strip() + "|TR01\n"), "line 1, group ZHD: the header has 8 fields"),
                arguments(USER.replace("D0265001", "D265"), "line 1, group ZHV, item flow and version: 'D265'"),
                arguments(USER.replace("D0265001", "D9999001"), "line 1: there is no layout for D9999"),
                arguments(USER.replace("D0265001", "D0265009"), "line 1: version 009 of D0265 is not known"),
                arguments(USER.replace("R|DIST", "R|"), "line 1, group ZHV, item sender"),
                arguments(USER.replace("G|CAPG", "GG|CAPG"), "line 1, group ZHV, item recipient"),
                arguments(USER.replace("20260616", "20260631"), "line 1, group ZHV, item creation time"),
                arguments(USER.replace("OPER", "TR07"), "line 1, group ZHV, item test flag: 'TR07'"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faultyFiles")
    void fails(String text, String fault) {
        assertThat(Reading.of(text).faults()).singleElement().asString().startsWith(fault);
    }

    @Test
    void aWrongFlowCountOrFileIdIsOnlyAWarning() {
        Reading reading = Reading.of(USER.replace("ZPT|0000000001|4|1381434232|1", "ZPT|2|4|1381434232|7"));
        assertThat(reading.faults()).isEmpty();
        assertThat(reading.warnings()).extracting(FileFault::item).containsExactly("flow count", "file id");
    }
}
