package hhda.ordinary;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.report.Report;
import hhda.report.ReportFilter;
import hhda.report.catalogue.ReportCatalogue;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.testing.Sample;
import hhda.testing.SmallMarket;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The computer's language and time zone change nothing that we write. */
class LocaleTest {
    @TempDir
    static Path shared;

    /** The same folder each time, since messages name it. */
    private static Path folder;

    private static Map<String, String> british;

    @BeforeAll
    static void inBritain() throws IOException {
        folder = shared.resolve("day");
        british = dayIn("en-GB", "Europe/London");
        assertThat(british.keySet()).anyMatch(name -> name.startsWith("D0040")).anyMatch(name -> name.endsWith(".pdf"));
    }

    @ParameterizedTest
    @CsvSource({
        "tr-TR,Pacific/Kiritimati",
        "ar-EG,America/Los_Angeles",
        "th-TH-u-nu-thai,Pacific/Kiritimati",
        "de-DE,America/Los_Angeles"
    })
    void listingsFlowsAndReportsAreTheSame(String locale, String zone) throws IOException {
        assertThat(dayIn(locale, zone)).containsExactlyInAnyOrderEntriesOf(british);
    }

    /** Constants take the locale when their class loads, so one new JVM has every awkward setting from its start. */
    @Test
    void andInAJvmThatStartedAbroad() throws IOException, InterruptedException {
        Bench.Result result = ChildJvm.java(
                List.of(
                        "-Duser.language=tr",
                        "-Duser.country=TR",
                        "-Duser.extensions=u-ca-buddhist-nu-thai",
                        "-Duser.timezone=America/Los_Angeles",
                        "-Dfile.encoding=windows-1254"),
                Day.class.getName(),
                List.of(folder.toString(), "tr-TR-u-ca-buddhist-nu-thai"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(made()).containsExactlyInAnyOrderEntriesOf(british);
    }

    private static Map<String, String> dayIn(String tag, String zone) throws IOException {
        Locale locale = Locale.getDefault();
        TimeZone before = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of(zone)));
            Day.main(new String[] {folder.toString(), tag});
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(before);
        }
        return made();
    }

    private static Map<String, String> made() throws IOException {
        Map<String, String> made = new TreeMap<>();
        for (Path place : List.of(folder.resolve("out"), folder.resolve("workspace/outbox"))) {
            for (Path file : DiskFiles.list(place)) {
                made.put(file.getFileName().toString(), readable(file));
            }
        }
        DiskFiles.deleteTree(folder);
        return made;
    }

    private static String readable(Path file) throws IOException {
        if (file.toString().endsWith(".pdf")) {
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                return new PDFTextStripper().getText(pdf);
            }
        }
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            StringBuilder parts = new StringBuilder();
            for (ZipEntry part : zip.stream()
                    .filter(each -> each.getName().startsWith("xl/"))
                    .toList()) {
                parts.append(new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
            return parts.toString();
        }
    }

    /** A day's work on a test clock, late enough that the date differs from zone to zone. */
    static final class Day {
        private Day() {}

        public static void main(String[] args) throws IOException {
            assertThat(Locale.getDefault().toLanguageTag()).isEqualTo(args[1]);
            Bench bench = SmallMarket.of(Files.createDirectory(Path.of(args[0])));
            Path out = Files.createDirectory(Path.of(args[0], "out"));
            bench.clock.set("2026-06-30T23:30:00Z");
            StringBuilder said = new StringBuilder(bench.receive(
                            SmallMarket.usualData(),
                            Mdd.complete(2, "MAP|SUPI|Énergie Irish|"),
                            Flow.instructions("DIST", 2).appoint(4, Flow.mpan(12, 4), "NONE"),
                            Sample.of("D0297").file(),
                            Sample.of("D0153").file(),
                            Sample.of("D0380").with("0.125", "x").file())
                    .err());
            for (String command : List.of(
                    "aggregate --date 15/6/26 --code ii",
                    "aggregate --date 15-JUN-26 --code sf",
                    "problem resend p:dist 4 --reason Why",
                    "failure-reports",
                    "files",
                    "sources",
                    "instructions",
                    "relationships",
                    "runs",
                    "timetable",
                    "requests",
                    "sent --format json",
                    "exceptions 1",
                    "explain 1 --class 1",
                    "audit --format csv",
                    "settings",
                    "verify")) {
                said.append(bench.ok(command.split(" ", -1)));
            }
            Files.writeString(out.resolve("said"), said);
            Map<String, String> needed =
                    Map.of("mpan", SmallMarket.ONE, "date", "15/6/26", "from", "1/6/26", "to", "31/7/26");
            for (Report report : ReportCatalogue.ALL) {
                for (String format :
                        report.name().equals("totals") ? List.of("csv", "json", "xlsx", "pdf") : List.of("csv")) {
                    List<String> command = new ArrayList<>(List.of(
                            "report",
                            report.name(),
                            "--out",
                            out.resolve(report.name() + "." + format).toString()));
                    report.criteria().stream()
                            .filter(ReportFilter::required)
                            .forEach(each -> command.addAll(List.of(
                                    "--" + each.key(),
                                    needed.getOrDefault(each.key(), each.key().equals("run") ? "1" : "2"))));
                    bench.ok(command.toArray(String[]::new));
                }
            }
        }
    }
}
