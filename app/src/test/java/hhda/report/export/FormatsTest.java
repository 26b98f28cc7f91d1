package hhda.report.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import hhda.market.Progress;
import hhda.report.Eventful;
import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.ReportProvenance;
import hhda.report.catalogue.ReportCatalogue;
import hhda.report.table.CommandListings;
import hhda.report.table.ExportableRows;
import hhda.report.table.ReportColumn;
import hhda.report.table.ReportRow;
import hhda.report.table.ReportTable;
import hhda.store.Ledger;
import hhda.store.LedgerFilter;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every format, read back by something other than what wrote it. */
class FormatsTest {
    @TempDir
    static Path scratch;

    private static Bench bench;
    private static Ledger.Head head;
    private static ReportProvenance provenance;

    @BeforeAll
    static void fill() {
        bench = Eventful.in(scratch);
        try (Workspace workspace = bench.open()) {
            head = workspace.audit().head();
            provenance = workspace
                    .reports()
                    .produce(ReportCatalogue.named("audit-trail"), Map.of())
                    .provenance();
        }
    }

    private static List<List<String>> csv(Path file) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            return reader.stream().map(CsvRecord::getFields).toList();
        }
    }

    private static List<Row> sheet(Path file, String name) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            return book.findSheet(name).orElseThrow().read();
        }
    }

    private static List<String> pages(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return List.of(stripper.getText(pdf).replaceAll("[ \r\n]+", " ").split("\f"));
        }
    }

    private static ExportableRows<ReportRow> numbers(int count) {
        List<ReportColumn<Integer>> columns = List.of(
                ReportColumn.number("n", "Number", n -> n), ReportColumn.of("name", "Name", n -> "row" + n + "."));
        return ExportableRows.of(
                ReportRow.columnsLike(columns),
                IntStream.rangeClosed(1, count)
                        .mapToObj(n -> ReportRow.of(columns, n))
                        .toList());
    }

    static Stream<Report> reports() {
        return ReportCatalogue.ALL.stream();
    }

    @ParameterizedTest
    @MethodSource("reports")
    void everyFormatHasTheSameRowsAndSaysWhereTheyCameFrom(Report report) throws IOException {
        String asked = report.name()
                + report.criteria().stream()
                        .filter(ReportFilter::required)
                        .map(each -> " --" + each.key() + " "
                                + switch (each.kind()) {
                                    case MPAN -> Eventful.CLEAN;
                                    case DATE -> "2026-06-15";
                                    default -> "1";
                                })
                        .collect(Collectors.joining());
        JsonNode json =
                new ObjectMapper().readTree(Eventful.save(bench, asked, "json").toFile());
        int rows = json.get("rows").size();
        assertThat(Stream.of("name", "requestedBy", "ledgerEntry", "ledgerHash")
                        .map(key -> json.get(key).asText()))
                .containsExactly(report.name(), "audra", String.valueOf(head.entry()), head.hash());
        assertThat(json.get("producedAt").asText()).startsWith("2026-07-02T09:00");

        List<List<String>> csv = csv(Eventful.save(bench, asked, "csv"));
        assertThat(csv).hasSize(rows + 1).allSatisfy(row -> assertThat(row).hasSameSizeAs(csv.get(0)));
        assertThat(csv.get(0)).doesNotHaveDuplicates();
        assertThat(csv.subList(1, csv.size()))
                .allSatisfy(row -> assertThat(row)
                        .contains(report.title(), "audra")
                        .endsWith(String.valueOf(head.entry()), head.hash()));

        Path xlsx = Eventful.save(bench, asked, "xlsx");
        assertThat(sheet(xlsx, "Rows")).hasSize(rows + 1);
        assertIdentifiersAreText(json.get("rows"), sheet(xlsx, "Rows"));
        assertThat(sheet(xlsx, "About").stream().map(row -> row.getCellText(1)))
                .contains(report.title(), json.get("reportFilters").asText(), "audra", head.hash());

        assertThat(String.join("", pages(Eventful.save(bench, asked, "pdf"))))
                .contains(
                        report.title(),
                        json.get("reportFilters").asText(),
                        "Requested by audra",
                        "2 Jul 2026 10:00",
                        head.hash(),
                        "End of report: " + rows + " row");
        try (Workspace workspace = bench.open()) {
            assertThat(workspace.audit().head()).isEqualTo(head);
        }
    }

    /** Excel would show an MPAN that was a number as 1.2E+12, and drop the first zero of a code such as 0393. */
    private static void assertIdentifiersAreText(JsonNode rows, List<Row> sheet) {
        for (int row = 0; row < rows.size(); row++) {
            int column = 0;
            for (JsonNode value : rows.get(row)) {
                if (value.asText().matches(value.isTextual() ? "[0-9]+" : "[0-9]{13}")) {
                    assertThat(sheet.get(row + 1).getCell(column).getValue()).isEqualTo(value.asText());
                }
                column++;
            }
        }
    }

    @Test
    void anEmptyCsvHasNoMadeUpRowAndSaysWhatWasAskedBesideIt() throws IOException {
        Path file = Eventful.save(bench, "portfolio --date 2020-01-01", "csv");
        assertThat(csv(file)).hasSize(1);
        assertThat(csv(Path.of(file + ".about.csv")).get(1)).contains("Date: 1 Jan 2020", "audra", head.hash());
        assertThat(Path.of(Eventful.save(bench, "portfolio --date 2026-01-01", "csv") + ".about.csv"))
                .doesNotExist();
        assertThat(pages(Eventful.save(bench, "portfolio --date 2020-01-01", "pdf"))
                        .get(0))
                .contains("MPAN Supplier", "Nothing passes");
    }

    @Test
    void aCommandsCsvHasAByteOrderMarkOnlyIfAskedForOne() throws IOException {
        assertThat(Files.readAllBytes(Eventful.save(bench, "audit-trail", "csv")))
                .startsWith('e', 'n', 't');
        assertThat(Files.readAllBytes(Eventful.save(bench, "audit-trail --bom", "csv")))
                .startsWith(0xEF, 0xBB, 0xBF, 'e', 'n', 't');
        Path empty = Eventful.save(bench, "portfolio --date 2020-01-01 --bom", "csv");
        assertThat(Files.readAllBytes(Path.of(empty + ".about.csv"))).startsWith(0xEF, 0xBB, 0xBF, 'r');
        Path json = scratch.resolve("marked.json");
        assertThat(bench.run("report", "audit-trail", "--bom", "--out", json.toString())
                        .err())
                .contains("--bom is only for");
        assertThat(json).doesNotExist();
    }

    @Test
    void rowsFromNoWorkspaceAreSavedForExcelToo() throws IOException {
        ExportableRows<String> rows = ExportableRows.of(
                List.of(ReportColumn.<String>of("value", "Value", text -> text)), List.of(Eventful.CLEAN));
        FileExporter.plain(rows, scratch.resolve("plain.xlsx"));
        FileExporter.plain(rows, scratch.resolve("plain.csv"));
        assertThat(sheet(scratch.resolve("plain.xlsx"), "Rows")
                        .get(1)
                        .getCell(0)
                        .getValue())
                .isEqualTo(Eventful.CLEAN);
        assertThat(Files.readString(scratch.resolve("plain.csv"))).isEqualTo("\uFEFFvalue\n" + Eventful.CLEAN + "\n");
    }

    @Test
    void aWorkbookIsTypedAndItsHeaderIsFrozen() throws IOException {
        Path file = Eventful.save(bench, "problem-log", "xlsx");
        Row row = sheet(file, "Rows").get(1);
        assertThat(row.getCell(1).asNumber()).isEqualByComparingTo("5");
        assertThat(row.getCell(3).getType()).isEqualTo(CellType.STRING);
        assertThat(row.getCellText(3)).isEqualTo(Eventful.REFUSED);
        assertThat(row.getCell(4).asDate()).isEqualTo("2026-01-01T00:00");
        assertThat(row.getCell(7).asDate()).isEqualTo("2026-07-01T10:00");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .containsPattern("<pane[^>]*ySplit=\"1\"[^>]*frozen");
            assertThat(zip.getInputStream(zip.getEntry("xl/styles.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("d mmm yyyy");
        }
        assertThat(sheet(Eventful.save(bench, "totals --run 1 --gsp _C --supplier SUPB", "xlsx"), "Rows")
                        .get(1)
                        .getCell(3)
                        .asNumber())
                .isEqualByComparingTo("0.096");
    }

    @Test
    void textLikeAFormulaStaysTextAndATablesCsvIsOnlyItsColumns() throws IOException {
        List<String> texts = List.of("=1+1", "+44", "-2", "@here", Eventful.EXPLANATION);
        ExportableRows<String> table = ExportableRows.of(
                List.of(
                        ReportColumn.<String>of("text", "Text", text -> text),
                        ReportColumn.<String>number("n", "N", text -> -1)),
                texts);
        FileExporter.table(provenance, table, scratch.resolve("t.csv"), Progress.NONE);
        FileExporter.table(provenance, table, scratch.resolve("t.xlsx"), Progress.NONE);
        assertThat(csv(scratch.resolve("t.csv")))
                .startsWith(
                        List.of("\uFEFFtext", "n"),
                        List.of("'=1+1", "-1"),
                        List.of("'+44", "-1"),
                        List.of("'-2", "-1"),
                        List.of("'@here", "-1"));
        assertThat(sheet(scratch.resolve("t.xlsx"), "Rows").stream().skip(1).map(row -> row.getCell(0)))
                .allMatch(cell -> cell.getType() == CellType.STRING && cell.getFormula() == null)
                .map(cell -> cell.asString())
                .isEqualTo(texts);
    }

    @Test
    void aWorkbookEscapesItsCellsItsHeadingsAndWhatItSaysAboutItself() throws IOException {
        Path file = scratch.resolve("escaped.xlsx");
        try (Workspace workspace = bench.open()) {
            workspace
                    .reports()
                    .exportTable(
                            "Title_x0043_",
                            ExportableRows.of(
                                    List.of(ReportColumn.<String>of("text", "Head_x0042_", text -> text)),
                                    List.of("Cell_x0041_\033")),
                            file,
                            Progress.NONE);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("<t>Head_x005F_x0042_</t>", "<t>Cell_x005F_x0041__x001B_</t>");
            assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet2.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("<t>Title_x005F_x0043_</t>");
        }
    }

    @Test
    void aTableTooLongForASheetGoesOnInTheNext() throws IOException {
        Path file = scratch.resolve("long.xlsx");
        DiskFiles.write(file, out -> XlsxWriter.write(provenance, numbers(1201), out, 600));
        List<Integer> read = new ArrayList<>();
        for (String name : List.of("Rows", "Rows 2", "Rows 3")) {
            List<Row> rows = sheet(file, name);
            assertThat(rows).hasSize(name.endsWith("3") ? 2 : 601);
            assertThat(rows.get(0).getCellText(0)).isEqualTo("Number");
            rows.stream()
                    .skip(1)
                    .forEach(row -> read.add(row.getCell(0).asNumber().intValue()));
        }
        assertThat(read).isEqualTo(IntStream.rangeClosed(1, 1201).boxed().toList());
    }

    @Test
    void everyPageHasTheHeaderAndItsNumberAndNoRowIsLost() throws IOException {
        Path file = scratch.resolve("long.pdf");
        DiskFiles.write(file, out -> ReportPdf.write(provenance, numbers(1001), 0, out));
        List<String> pages = pages(file);
        assertThat(pages).hasSizeGreaterThan(10);
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .containsOnlyOnce("Number Name")
                    .containsPattern("Page " + (i + 1) + " of ?" + pages.size());
        }
        assertThat(Pattern.compile("row([0-9]+)\\.")
                        .matcher(String.join("", pages))
                        .results()
                        .map(match -> Integer.valueOf(match.group(1))))
                .isEqualTo(IntStream.rangeClosed(1, 1001).boxed().toList());
    }

    @Test
    void aPdfKeepsItsLettersAndOwnsUpToThoseItCannotDraw() throws IOException {
        assertThat(pages(Eventful.save(bench, "interventions", "pdf")).get(0))
                .contains("Zoë", "Łódź", "Ελλάδα", "Москва", "[U+6771][U+4EAC]", "this font lacks");
    }

    @Test
    void aPdfClipsNeitherAWideTableNorALongCell() throws IOException {
        String prose = IntStream.range(0, 3000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        List<ReportColumn<String>> columns = new ArrayList<>(IntStream.range(0, 25)
                .mapToObj(i -> ReportColumn.<String>of("c" + i, "Column", row -> Flow.mpan(12, i)))
                .toList());
        columns.add(ReportColumn.of("prose", "Prose", row -> row));
        FileExporter.table(
                provenance, ExportableRows.of(columns, List.of(prose)), scratch.resolve("wide.pdf"), Progress.NONE);
        assertThat(Set.copyOf(List.of(
                        String.join(" ", pages(scratch.resolve("wide.pdf"))).split(" "))))
                .contains(prose.split(" "))
                .containsAll(
                        IntStream.range(0, 25).mapToObj(i -> Flow.mpan(12, i)).toList());
    }

    @Test
    void aColumnThatStartsEmptyStillHasRoomForAnMpan() throws IOException {
        List<ReportColumn<Integer>> columns = List.of(
                ReportColumn.of("mpan", "MPAN", n -> n == 600 ? Eventful.CLEAN : null),
                ReportColumn.of("why", "Why", n -> n == 1 ? "prose ".repeat(60) : "x"),
                ReportColumn.of("how", "How", n -> n == 1 ? "prose ".repeat(60) : "x"));
        FileExporter.table(
                provenance,
                ExportableRows.of(columns, IntStream.rangeClosed(1, 600).boxed().toList()),
                scratch.resolve("late.pdf"),
                Progress.NONE);
        assertThat(String.join("", pages(scratch.resolve("late.pdf")))).contains(Eventful.CLEAN);
    }

    @Test
    void aCancelledExportLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(scratch.resolve("kept.xlsx"), "before");
        assertThatThrownBy(() -> FileExporter.table(provenance, numbers(300), file, (step, fraction) -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("before");
    }

    @Test
    void aReportIsMadeAgainIfTheLedgerMovesUnderIt(@TempDir Path other) throws IOException {
        Bench busy = Bench.withMdd(other);
        AtomicInteger attempts = new AtomicInteger();
        Report overtaken = new Report("test", "Test", "", List.of(), (sources, asked) -> {
            if (attempts.incrementAndGet() == 1) {
                busy.ok("set", "flag-c", "actual", "--reason", "Meanwhile");
            }
            return ReportTable.of(CommandListings.LEDGER, Ledger.list(sources.database(), LedgerFilter.ALL));
        });
        try (Workspace workspace = busy.open()) {
            workspace.reports().export(overtaken, Map.of(), other.resolve("a.json"), CsvEncoding.PLAIN, Progress.NONE);
        }
        JsonNode json = new ObjectMapper().readTree(other.resolve("a.json").toFile());
        assertThat(json.get("ledgerEntry").asInt()).isEqualTo(json.get("rows").size());
    }
}
