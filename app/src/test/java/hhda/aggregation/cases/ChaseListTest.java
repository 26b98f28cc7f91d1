package hhda.aggregation.cases;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.store.disk.DiskFiles;
import hhda.testing.CaseMarket;
import hhda.testing.Flow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the very files that go out, and holds them against a model of whose each day is. */
class ChaseListTest {
    private static final List<Integer> DAYS = List.of(15, 16, 17, 18);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void eachPartyGetsAllOfItsOwnDaysAndNothingOfAnothers(int seed) throws IOException {
        CaseMarket market = new CaseMarket(scratch);
        Map<String, Set<String>> expected = play(market, new Random(seed));
        market.run("SF", 15, 16, 17, 18);

        market.bench.ok("chase", "--all");

        Path folder = market.bench.folder.resolve("chase-lists/2026-07-01");
        assertThat(DiskFiles.list(folder)).hasSize(2 * expected.size()).hasSize(8);
        for (Map.Entry<String, Set<String>> party : expected.entrySet()) {
            List<Path> files = DiskFiles.list(folder).stream()
                    .filter(file -> file.getFileName().toString().contains(party.getKey()))
                    .toList();
            assertThat(daysIn(files.get(1))).as(party.getKey()).containsExactlyInAnyOrderElementsOf(party.getValue());
            String rival = Map.of("SUPA", "SUPB", "SUPB", "SUPA", "COLA", "COLB", "COLB", "COLA")
                    .get(party.getKey());
            for (String text : List.of(textOfPdf(files.get(0)), textOfWorkbook(files.get(1)))) {
                assertThat(text).doesNotContain(rival);
                assertThat(Pattern.compile("\\b12[0-9]{11}\\b")
                                .matcher(text)
                                .results()
                                .map(MatchResult::group)
                                .collect(Collectors.toSet()))
                        .isEqualTo(party.getValue().stream()
                                .map(day -> day.substring(0, 13))
                                .collect(Collectors.toSet()));
            }
            String hash = DiskFiles.sha256(files.get(1));
            assertThat(market.bench.rows("audit", "action", "detail"))
                    .anyMatch(row -> row.startsWith("chase-list-sent") && row.contains(hash));
        }
    }

    /** Gives, for each party, the MPAN, check and day of everything that is its business. */
    private static Map<String, Set<String>> play(CaseMarket market, Random random) {
        Map<String, Set<String>> expected = new TreeMap<>();
        Map<String, Flow> flows = Map.of("COLA", Flow.of("D0036001", "C|COLA"), "COLB", Flow.of("D0036001", "C|COLB"));
        for (int serial = 1; serial <= 7; serial++) {
            String mpan = Flow.mpan(12, serial);
            boolean ours = serial < 7;
            int change = 14 + random.nextInt(7);
            String newCollector = random.nextBoolean() ? "COLA" : "COLB";
            if (ours) {
                assertThat(market.instruct(mpan, CaseMarket.changeOfSupplier(change, newCollector))
                                .status())
                        .isZero();
            }
            for (int day : DAYS) {
                String supplier = day < change ? "SUPA" : "SUPB";
                String collector = day < change ? "COLA" : newCollector;
                String sender = List.of("COLA", "COLB", "nobody").get(random.nextInt(3));
                String named = random.nextBoolean() ? "SUPA" : "SUPB";
                BiConsumer<String, List<String>> owe = (check, parties) ->
                        parties.forEach(party -> expected.computeIfAbsent(party, first -> new TreeSet<>())
                                .add(mpan + " " + check + " " + day));
                boolean sent = flows.containsKey(sender);
                if (sent) {
                    flows.get(sender).day(mpan, "AI", named, CaseMarket.date(day), 48, "A|1.0");
                }
                if (!ours) {
                    owe.accept("Not appointed", sent ? List.of(sender) : List.of());
                } else if (!sender.equals(collector)) {
                    owe.accept("Data missing", List.of(collector, supplier));
                    owe.accept("Wrong collector", sent ? List.of(collector, sender, supplier) : List.of());
                } else if (!named.equals(supplier)) {
                    owe.accept("Wrong Supplier", List.of(collector, supplier));
                }
            }
        }
        market.bench.receive(flows.get("COLA"), flows.get("COLB"));
        return expected;
    }

    private static List<String> daysIn(Path workbook) throws IOException {
        List<String> days = new ArrayList<>();
        try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
            for (Row row : book.getFirstSheet().read()) {
                if (row.getCellText(0).matches("[0-9]{13}")) {
                    IntStream.rangeClosed(
                                    row.getCell(2).asDate().getDayOfMonth(),
                                    row.getCell(3).asDate().getDayOfMonth())
                            .forEach(day -> days.add(row.getCellText(0) + " " + row.getCellText(1) + " " + day));
                }
            }
        }
        return days;
    }

    private static String textOfWorkbook(Path workbook) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    private static String textOfPdf(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            return new PDFTextStripper().getText(pdf);
        }
    }

    @Test
    void aClosedCaseIsOnNoListAndAPartyWithNoneIsRefused() {
        CaseMarket market = new CaseMarket(scratch);
        market.run("SF", 15);
        market.bench.ok("case", "close", market.idOf(CaseMarket.ONE, "missing"), "--reason", "Demolished");

        assertThat(market.bench.run("chase", "C:COLA").err()).contains("C:COLA has no open case");
        assertThat(market.bench.ok("chase", "--all").err()).contains("Nobody has an open case.");
        assertThat(market.bench.folder.resolve("chase-lists")).doesNotExist();
    }
}
