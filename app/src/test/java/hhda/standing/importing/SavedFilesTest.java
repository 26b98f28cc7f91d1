package hhda.standing.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.flow.FlowSource;
import hhda.standing.BuiltInStandingData;
import hhda.standing.StandingKind;
import hhda.standing.StandingSource;
import hhda.testing.Workbooks;
import hhda.testing.Zips;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people and spreadsheets save them. */
class SavedFilesTest {

    private static final StandingSource HELD = kind -> BuiltInStandingData.rows().stream()
            .filter(row -> row.kind() == kind)
            .toList();

    @TempDir
    Path scratch;

    private static ImportFile file(byte[] bytes) {
        return ImportFile.read(new FlowSource("table", bytes.length, () -> new ByteArrayInputStream(bytes)));
    }

    /** What is said of the file's own rows. */
    private static List<String> read(StandingKind kind, byte[] bytes) {
        ImportFile file = file(bytes);
        return ImportPlanner.plan(file, ColumnMatch.guess(kind, file.sheets()), HELD).outcomes().stream()
                .filter(outcome -> !(outcome instanceof RowOutcome.Displaced))
                .map(RowOutcome::detail)
                .toList();
    }

    private List<String> read(StandingKind kind, List<List<Object>> rows) throws IOException {
        return read(kind, Files.readAllBytes(Workbooks.write(scratch.resolve("book.xlsx"), rows)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Class,EAC,From\nC,1250.5,2026-04-01",
                "\uFEFFClass,EAC,From\r\nC,\"1,250.50\",01/04/2026 00:00\r\n,,\r\n",
                "sep=;\nClass;EAC;From\nC;1250,5;01.04.2026\n",
                "Class;EAC;From\rC;1.250,5;1-Apr-26\r",
                "Default EACs, as of June\n\nNotes\tFrom\tEAC\tClass\nNew, agreed\t1 April 2026\t1\u00a0250.5\t c \n",
                "\"Class\", \"EAC\", \"From\"\n\"C\", \"1250.5\", \"20260401\"\n\"C\", \"1250.5\", \"20260401\"\n\u001a"
            })
    void textIsReadHoweverItIsLaidOut(String text) {
        assertThat(read(StandingKind.DEFAULT_EAC, Zips.bytes(text)))
                .containsExactly("Measurement class C, MWh a year 1250.5, from 1 Apr 2026.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void accentsSurviveEachEncoding(String encoding) {
        assertThat(read(
                        StandingKind.PARTICIPANT,
                        "Participant\tName\r\nSUPA\tÉnergie – £\r\n".getBytes(Charset.forName(encoding))))
                .containsExactly("Participant SUPA, Name Énergie – £.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "C;1,500;|could have thousands or decimals",
                "C;1.500;|could have thousands or decimals",
                "C;1,5E+03;|is not a number",
                "C;-5;|is not a number",
                "C;5;46113|is a spreadsheet's day number",
                "C;5;04/13/2026|has the month first",
                "C;5;########|is not a date"
            })
    void whatCouldBeMisreadIsAFault(String row, String cause) {
        assertThat(read(StandingKind.DEFAULT_EAC, Zips.bytes("Class;EAC;From\n" + row)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void aWorkbooksDatesTimesNumbersAndLostZerosAreRead() throws IOException {
        // Day 46,113 is 1 April 2026 when 1 January 1900 is day 1 and 1900 is taken for a leap year.
        Workbooks.Formatted april = new Workbooks.Formatted(46_113, "[$-809]dd\\ mmmm\\ yyyy");

        assertThat(read(
                        StandingKind.DEFAULT_EAC,
                        List.of(
                                List.of("Default EACs"),
                                List.of(),
                                List.of("Class", "EAC", "From"),
                                List.of(
                                        "C",
                                        new Workbooks.Formatted(
                                                new BigDecimal("1250.5999999999999"), "#,##0 \"MWh a year\""),
                                        april))))
                .containsExactly("Measurement class C, MWh a year 1250.6, from 1 Apr 2026.");
        assertThat(read(
                        StandingKind.CLOCK_CHANGE,
                        List.of(
                                List.of("Date", "GMT", "Local time"),
                                List.of(april, new Workbooks.Formatted(1 / 24.0, "h:mm"), "2:00"))))
                .containsExactly("Date 1 Apr 2026, Time in GMT 01:00, Local time after 02:00.");
        assertThat(read(StandingKind.SSC_REGIME, List.of(List.of("SSC", "TPR"), List.of(393, 1))))
                .containsExactly("SSC 0393, Regime 00001.");
        assertThat(read(StandingKind.ROLE, List.of(List.of("MPID", "Role", "Short code"), List.of("DIST", "R", 7))))
                .containsExactly("Participant DIST, Role R, Short code 07.");
        assertThat(read(
                        StandingKind.MEASUREMENT_CLASS,
                        List.of(List.of("Class", "Market", "By loss class"), List.of("H", "hh", true))))
                .containsExactly("Measurement class H, Market HH, By loss class Y.");
    }

    @Test
    void anIdThatExcelTookForAPowerOfTenIsAFault() throws IOException {
        assertThat(read(
                        StandingKind.LOSS_CLASS,
                        List.of(
                                List.of("Distributor", "LLFC", "Indicator"),
                                List.of("DIST", new Workbooks.Formatted(10, "0.00E+00"), "A"))))
                .singleElement()
                .asString()
                .contains("turns ids such as 1E1 into numbers");
    }

    @Test
    void aWorkbookThatCountsFrom1904HasTheSameDates() throws IOException {
        Path book = Workbooks.write(
                scratch.resolve("mac.xlsx"),
                List.of(List.of("Date"), List.of(new Workbooks.Formatted(46_113 - 1462, "d/m/yy"))));
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(book.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String xml = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                parts.put(entry.getName(), Zips.bytes(xml.replace("date1904=\"false\"", "date1904=\"1\"")));
            }
        }

        assertThat(read(StandingKind.BANK_HOLIDAY, Zips.of(parts))).containsExactly("Date 1 Apr 2026.");
    }

    @Test
    void theTableOnShowWinsOnlyIfItFitsAsWell() {
        ImportFile file = file(Zips.bytes("GSP Group ID,Market Participant ID\n_C,CAPG\n"));

        assertThat(file.likelyKind(StandingKind.GSP_SVAA)).isEqualTo(StandingKind.GSP_SVAA);
        assertThat(file.likelyKind(StandingKind.PARTICIPANT)).isEqualTo(StandingKind.GSP_DISTRIBUTOR);
    }

    @Test
    void whatIsNoTableIsRefusedWithItsLineAndCause() {
        assertThatThrownBy(() -> file(Zips.bytes("a,b\n\n\"two\nlines\",1\n\"open,2\n3,4\n")))
                .hasMessage("table, line 5: the quotation marks do not pair up.");
        assertThatThrownBy(() -> file(Zips.bytes(" \n,,\n"))).hasMessage("table is empty.");
        assertThatThrownBy(() -> file(Zips.bytes("%PDF-1.7\nab\0cd"))).hasMessageContaining("line 2: it is not text");
        assertThatThrownBy(() -> file(HexFormat.of().parseHex("d0cf11e0a1b11ae1")))
                .hasMessageContaining("an .xls workbook");
        assertThatThrownBy(() -> file(Zips.of(Map.of("content.xml", Zips.bytes("<a/>")))))
                .hasMessageContaining("not an XLSX workbook");
    }
}
