package hhda.ordinary;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.testing.Bench;
import hhda.testing.Envelopes;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.testing.Nhh;
import hhda.testing.SmallMarket;
import hhda.testing.Tables;
import hhda.testing.Zips;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** However Windows, a gateway or a spreadsheet saved a file, the workspace ends up holding the same. */
class SavedFormsTest {
    /** Columns that rightly differ: line numbers, which count blank lines, and times. */
    private static final String UNLIKE = ".*line|.*_at";

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String ROLES = """
            "Market Participant ID","Market Participant Role Code","Effective From Date (MPR)","Effective To Date (MPR)","Address 1","Distributor Short Code"
            "NEWD","R","01/04/1996","25/12/2030","Café Row","42"
            "NEWS","X","05/11/2015","","",""
            """;
    private static final String CLASSES = Bench.CLASSES + "DIST,007,01/04/1996,Café – général,A,\n";
    private static final String REGIMES = "Standard Settlement Configuration ID,Time Pattern Regime ID\n0007,00021\n";
    private static final List<Flow> FLOWS = List.of(
            Mdd.complete(1, "MAP|SUPC|Énergie – Côte|"),
            Mdd.lossFactors("DIST", SmallMarket.DAY),
            Flow.instructions("DIST", 1).appoint(1, SmallMarket.ONE, "SUPA"),
            SmallMarket.usualData());

    @TempDir
    static Path shared;

    private static Bench halfHourly;
    private static Bench nonHalfHourly;
    private static final Map<Bench, Map<String, List<String>>> PLAIN = new HashMap<>();

    @TempDir
    Path scratch;

    private int copies;

    @FunctionalInterface
    interface Form {
        byte[] save(String text) throws IOException;
    }

    @BeforeAll
    static void workspaces() throws IOException {
        halfHourly = Bench.withMdd(Files.createDirectory(shared.resolve("hh")));
        nonHalfHourly = Nhh.bench(Files.createDirectory(shared.resolve("nhh")));
    }

    private static Named<Form> edit(String name, UnaryOperator<String> edit) {
        return Named.of(name, text -> Zips.bytes(edit.apply(text)));
    }

    private static Stream<Named<Form>> anyText() {
        return Stream.of(
                edit("CRLF and a byte-order mark", text -> "\ufeff" + text.replace("\n", "\r\n")),
                edit("CR and no last line end", text -> text.strip().replace('\n', '\r')),
                edit("blank lines and an end-of-file byte", text -> "\n" + text.replace("\n", "\n \n") + "\u001a"),
                Named.of("Windows-1252", text -> text.getBytes(WINDOWS)),
                Named.of("UTF-16 with a mark", text -> text.getBytes(StandardCharsets.UTF_16)),
                Named.of("UTF-16 with no mark and a lone end-of-file byte", text -> {
                    byte[] wide = text.getBytes(StandardCharsets.UTF_16LE);
                    return ByteBuffer.allocate(wide.length + 1)
                            .put(wide)
                            .put((byte) 0x1a)
                            .array();
                }),
                Named.of(
                        "zipped",
                        text -> Zips.of(Map.of(
                                "in/it", Zips.bytes(text), "in/Thumbs.db", new byte[9], ".DS_Store", new byte[9]))));
    }

    static Stream<Named<Form>> flowForms() {
        return Stream.concat(
                anyText(),
                Stream.of(
                        edit("no closing pipes", text -> text.startsWith("ZHV") ? text.replace("|\n", "\n") : text),
                        edit("closing pipes", text -> text.startsWith("ZHD") ? text.replace("\n", "|\n") : text),
                        edit(
                                "spaces after closing pipes",
                                text -> text.startsWith("ZHV") ? text.replace("\n", "  \n") : text)));
    }

    static Stream<Named<Form>> tableForms() {
        return Stream.concat(
                anyText(),
                Stream.of(
                        edit(
                                "semicolons, unquoted",
                                text -> "sep=;\n" + text.replace("\"", "").replace(',', ';')),
                        edit("tabs", text -> text.replace(',', '\t')),
                        edit("a title and empty rows", text -> "MDD export,,\n,,\n" + text.replace("\n", "\n,,,\n")),
                        edit(
                                "other headings",
                                text -> text.replace(" ID", "_Id ")
                                        .replace("Settlement Date", "DATE")
                                        .replace('(', '{')
                                        .replace(')', '}')),
                        edit("no leading zeros", text -> text.replaceAll("\\b0+(?=[1-9])", "")),
                        edit(
                                "empty decimals",
                                text -> text.replace("\"42\"", "42.0").replace(",007,", ",7.00,")),
                        edit("ISO times", text -> text.replaceAll("(..)/(..)/(....)", "$3-$2-$1T00:00:00.000Z")),
                        edit(
                                "named months",
                                text -> text.replace("/04/19", "-Apr-").replace("/12/20", "-Dec-"))));
    }

    private Map<String, List<String>> held(Bench original, List<String> texts, Form form, String ending)
            throws IOException {
        Path folder = scratch.resolve("copy" + ++copies);
        Bench bench = Tables.copy(original, folder);
        Path in = Files.createDirectory(folder.resolve("in"));
        for (int i = 0; i < texts.size(); i++) {
            Files.write(in.resolve("file-" + (char) ('a' + i) + ending), form.save(texts.get(i)));
        }
        bench.ok("receive", in.toString());
        return Tables.facts(bench.folder, UNLIKE);
    }

    private Map<String, List<String>> plain(Bench original, List<String> texts) throws IOException {
        if (!PLAIN.containsKey(original)) {
            PLAIN.put(original, held(original, texts, Zips::bytes, ""));
            assertThat(PLAIN.get(original)).isNotEqualTo(Tables.facts(original.folder, UNLIKE));
        }
        return PLAIN.get(original);
    }

    @ParameterizedTest
    @MethodSource("flowForms")
    void flowsInEitherEnvelope(Form form) throws IOException {
        List<String> texts = IntStream.range(0, FLOWS.size())
                .mapToObj(i ->
                        Envelopes.wrap(i % 2 == 1, Envelopes.header(FLOWS.get(i)), Envelopes.records(FLOWS.get(i))))
                .toList();

        assertThat(held(halfHourly, texts, form, ".csv")).isEqualTo(plain(halfHourly, texts));
    }

    @ParameterizedTest
    @MethodSource("tableForms")
    void tables(Form form) throws IOException {
        List<String> texts = List.of(ROLES, CLASSES, REGIMES);

        assertThat(held(nonHalfHourly, texts, form, " (1).TXT")).isEqualTo(plain(nonHalfHourly, texts));
    }

    static Stream<Arguments> doubtful() {
        return Stream.of(
                Arguments.of(
                        ROLES.replace("25/12", "12/25"),
                        "Line 2, item Effective To Date (MPR): '12/25/2030' has the month first"),
                Arguments.of(ROLES.replace("01/04/1996", "35156"), "'35156' is a spreadsheet's day number"),
                Arguments.of(CLASSES.replace("007", "1.00E+01"), "a spreadsheet turns ids such as 1E1 into numbers"),
                Arguments.of(
                        ROLES.replace("Effective To", "Until"),
                        "Line 1: the header of a Market Participant Role table must have"),
                Arguments.of(
                        "GSP Group ID,GSP Group Name\n_A,\"Eastern\n_Q,New\n",
                        "Line 2: the quotation marks do not pair up"),
                Arguments.of(SmallMarket.usualData().text().replace("OPER", "LIVE"), "'LIVE' is not OPER"),
                Arguments.of(
                        SmallMarket.usualData().created("+9999999990101000000").text(), "is not a date and time"));
    }

    @ParameterizedTest
    @MethodSource("doubtful")
    void whatCouldBeMisreadIsNamedAndLoadsNothing(String text, String cause) throws IOException {
        Bench bench = Tables.copy(halfHourly, scratch);

        Bench.Result result =
                bench.run("receive", bench.file("export_1.csv", text).toString());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("export_1.csv is in error", cause);
        assertThat(Tables.facts(bench.folder, "")).isEqualTo(Tables.facts(halfHourly.folder, ""));
    }
}
