package hhda.standing.sheet;

import hhda.flow.FaultyFile;
import hhda.flow.FileFault;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns the cells of an XLSX workbook into text: ISO dates, times of day and plain numbers. */
final class WorkbookSheets {

    private static final long MAX_UNZIPPED_BYTES = 200_000_000;
    private static final int MAX_COLUMNS = 256;
    private static final int SECONDS_A_DAY = 86_400;
    private static final BigDecimal LAST_DAY_NUMBER = BigDecimal.valueOf(2_958_465);

    /** Excel shows this many digits, and stores 0.1 + 0.2 with noise beyond them. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MAX_SCALE = 400;

    /** The numbers of Excel's own formats for dates and times, which a workbook does not spell out. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE_LETTERS = Pattern.compile("(?i)[dyh]");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final LocalDate dayZero;

    private WorkbookSheets(boolean countsFrom1904) {
        this.dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** The sheets that are not hidden. */
    static List<Sheet> read(byte[] bytes) {
        try {
            checkUnzippedSize(bytes);
            return sheets(bytes);
        } catch (FaultyFile faulty) {
            throw faulty;
        } catch (IOException | RuntimeException damaged) {
            // The library tells of a damaged part with many kinds of exception.
            FaultyFile faulty = new FaultyFile(FileFault.at(
                    1, "it is not an XLSX workbook, or it is damaged. Save the table again as XLSX or CSV"));
            faulty.initCause(damaged);
            throw faulty;
        }
    }

    /** Counts the bytes themselves, since a zip's directory can understate them. */
    private static void checkUnzippedSize(byte[] bytes) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        if (total > MAX_UNZIPPED_BYTES) {
                            throw new FaultyFile(
                                    FileFault.at(1, "the workbook unzips to more than 200 MB. Save the table alone"));
                        }
                    }
                }
            }
        }
    }

    private static List<Sheet> sheets(byte[] bytes) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            WorkbookSheets reader = new WorkbookSheets(book.isDate1904());
            List<Sheet> sheets = new ArrayList<>();
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                    List<Sheet.Row> rows = new ArrayList<>();
                    try (Stream<Row> stored = sheet.openStream()) {
                        stored.forEach(row -> SheetReader.addUnlessBlank(reader.row(row), rows));
                    }
                    sheets.add(new Sheet(sheet.getName(), rows, false));
                }
            }
            return sheets;
        }
    }

    private Sheet.Row row(Row row) {
        return new Sheet.Row(
                row.getRowNum(),
                IntStream.range(0, Math.min(row.getCellCount(), MAX_COLUMNS))
                        .mapToObj(column ->
                                row.getOptionalCell(column).map(this::text).orElse(""))
                        .toList());
    }

    private String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number, cell);
        }
        if (cell.getValue() instanceof Boolean flag) {
            return flag ? "TRUE" : "FALSE";
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            // A formula that was never worked out must not pass for an empty cell.
            return "=" + cell.getFormula();
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        return Sheet.trimmed(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    private String number(BigDecimal number, Cell cell) {
        String format = FORMAT_LITERALS
                .matcher(Objects.toString(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (format.contains("E+") || Math.abs(number.scale()) > MAX_SCALE) {
            // Excel turns the id 1E1 into the number 10, and only this format shows that it did.
            return String.format(Locale.ROOT, "%.2E", number);
        }
        boolean isDate = (cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId()))
                || DATE_LETTERS.matcher(format).find();
        if (isDate && number.signum() >= 0 && number.compareTo(LAST_DAY_NUMBER) <= 0) {
            return dateOrTime(number);
        }
        return number.round(SHOWN_DIGITS).stripTrailingZeros().toPlainString();
    }

    private String dateOrTime(BigDecimal days) {
        long seconds = days.multiply(BigDecimal.valueOf(SECONDS_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
        LocalDateTime moment = dayZero.atStartOfDay().plusSeconds(seconds);
        if (seconds < SECONDS_A_DAY) {
            return moment.toLocalTime().toString();
        }
        return seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }
}
