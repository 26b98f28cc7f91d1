package hhda.workspace.handover;

import static hhda.testing.SmallMarket.DAY;
import static hhda.testing.SmallMarket.ONE;
import static hhda.testing.SmallMarket.THREE;
import static hhda.testing.SmallMarket.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.market.Progress;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Nhh;
import hhda.testing.SmallMarket;
import hhda.testing.Unzipped;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoverTest {
    @TempDir
    Path scratch;

    private Bench bench;
    private Path file;

    @BeforeEach
    void choosePlace() throws IOException {
        file = Files.createDirectory(scratch.resolve("out")).resolve("handover.zip");
    }

    private void settle(String code, Flow data) {
        bench = SmallMarket.of(scratch);
        bench.clock.set("2026-07-01T09:00:00Z");
        bench.receive(data);
        SmallMarket.run(bench, code);
    }

    private Bench.Result handOver(String... options) {
        return bench.run(Stream.concat(Stream.of("handover", "--out", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    private Unzipped zipOf(String supplier) {
        Bench.Result result = handOver("--supplier", supplier);
        assertThat(result.status()).as(result.err()).isZero();
        return Unzipped.checked(file);
    }

    private List<String> recorded() {
        return bench.rows("audit", "action", "detail").stream()
                .filter(row -> row.startsWith("handover-made"))
                .toList();
    }

    @Test
    void itHoldsTheFiguresAndTheLedgerHasItsHash() throws IOException {
        settle("SF", SmallMarket.usualData().day(ONE, "AE", "SUPA", DAY, 2, "E|0.1"));
        int entries = bench.json("audit").size();

        Unzipped zip = zipOf("supa");

        assertThat(zip.rows(
                        "consumption/2026-06.csv",
                        "mpan date quantity supplier collector created withdrawn flags kwh2 kwh3"))
                .containsExactly(
                        ONE + " 2026-06-15 AI SUPA COLA 2026-06-16T06:00:00Z false " + "A".repeat(48)
                                + " 123.400 123.400",
                        ONE + " 2026-06-15 AE SUPA COLA 2026-06-16T06:00:00Z false EE 0.100 -");
        assertThat(zip.rows("exceptions.csv", "run date code mpan check"))
                .contains("1 2026-06-15 SF " + TWO + " missing");
        assertThat(zip.under("sent/D0040/").values()).containsExactlyElementsOf(bench.sent("D0040_SUPA"));
        assertThat(zip.text("README.txt"))
                .contains(
                        "Supplier SUPA",
                        "aggregator AGGR",
                        "2 Metering Systems, 2 versions",
                        "ledger entry " + entries + ".",
                        "None of its days is archived");
        assertThat(recorded()).singleElement().asString().contains("Supplier SUPA", DiskFiles.sha256(file));
        assertThat(DiskFiles.list(file.getParent())).containsExactly(file);
        bench.ok("verify");
    }

    @Test
    void anIncorrectSupplierExceptionTellsNeitherSupplierOfTheOther() {
        settle("SF", SmallMarket.data().day(THREE, "AI", "SUPA", DAY, 48, "A|7.7"));
        assertThat(bench.sent("D0235_SUPA").get(0)).contains(THREE, "SUPB");

        Unzipped named = zipOf("SUPA");
        assertThat(named.files().toString()).doesNotContain(THREE, "SUPB", "7.700");
        assertThat(named.rows("sent.csv", "flow copy")).contains("D0235 withheld", "D0040 included");
        assertThat(named.rows("exceptions.csv", "mpan check")).containsExactly(ONE + " missing", TWO + " missing");
        assertThat(named.text("README.txt")).contains("withholds 1 sent file");

        Unzipped registered = zipOf("SUPB");
        assertThat(registered.files().toString()).doesNotContain("SUPA", ONE);
        assertThat(registered.rows("exceptions.csv", "mpan check other"))
                .containsExactly(THREE + " wrong-supplier another");
        assertThat(registered.rows("consumption/", "supplier kwh1")).containsExactly("another 7.700");
    }

    @Test
    void aCorrectedRegistrationTakesItsDataToTheRightSupplier() {
        settle("SF", SmallMarket.data().day(TWO, "AI", "SUPA", DAY, 47, "A|7.7"));
        bench.receive(Flow.instructions("DIST", 2).appoint(4, TWO, "SUPB"));

        assertThat(zipOf("SUPA").files().toString()).doesNotContain(TWO, "SUPB");
        Unzipped right = zipOf("SUPB");
        assertThat(right.rows("consumption/", "mpan supplier kwh1")).containsExactly(TWO + " another 7.700");
        assertThat(right.files().toString()).doesNotContain("SUPA");
    }

    @Test
    void anAnalystsReasonForRejectingAnOfferStaysWithUs() {
        bench = SmallMarket.of(scratch);
        bench.receive(Flow.of("D0153001", "X|SUPA").add("312|" + THREE + "|20260701|20260701|REF1|", "313|AGG|STD"));
        try (Workspace workspace = bench.open()) {
            workspace.requests().reject(List.of(1L), "Z", "SUPB has renewed it");
        }

        Unzipped zip = zipOf("SUPA");

        assertThat(zip.rows("requests.csv", "kind mpan value state code"))
                .containsExactly("appointment " + THREE + " REF1 rejected Z");
        assertThat(zip.rows("sent.csv", "flow copy")).containsExactly("D0261 included");
        assertThat(zip.files().toString()).doesNotContain("SUPB");
    }

    @Test
    void itSaysWhichArchivedDaysItLacksUntilTheyAreBack() {
        settle("RF", SmallMarket.usualData());
        bench.clock.set("2028-10-17T09:00:00Z");
        String archive = scratch.resolve("old.zip").toString();
        bench.ok("archive", archive, "--from", "2025-12-01", "--to", "2026-06-15", "--reason", "Old");

        Bench.Result result = handOver("--supplier", "SUPB");

        String lacking = "from 1 Jan 2026 to 15 Jun 2026, which are archived";
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains(lacking);
        assertThat(Unzipped.checked(file).text("README.txt")).contains("NOT COMPLETE", lacking);
        assertThat(Unzipped.checked(file).rows("sent.csv", "flow copy path")).containsExactly("D0040 archived -");
        assertThat(handOver("--all").err()).contains("from 1 Dec 2025 to 15 Jun 2026");
        assertThat(Unzipped.checked(file).rows("received.csv", "flow copy"))
                .contains("D0036 archived", "D0209 included");

        bench.ok("bring-back", archive, "--reason", "For the hand-over");
        assertThat(zipOf("SUPB").rows("consumption/", "kwh1")).containsExactly("10.100");
    }

    @Test
    void aDamagedStoredFileIsLeftOutAndSaidToBe() throws IOException {
        settle("SF", SmallMarket.usualData());
        String hash =
                DiskFiles.sha256(bench.file("copy", bench.sent("D0040_SUPB").get(0)));
        Files.writeString(bench.folder.resolve("files/" + hash.substring(0, 2) + "/" + hash + ".gz"), "Not gzip");

        Bench.Result result = handOver("--supplier", "SUPB");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("lacks 1 file whose stored copy is missing or damaged");
        assertThat(Unzipped.checked(file).rows("sent.csv", "flow copy")).containsExactly("D0040 unreadable");
    }

    @Test
    void whatIsRefusedLeavesNothing() throws IOException {
        settle("SF", SmallMarket.usualData());
        assertRefused(handOver(), "either --supplier ID, or --all");
        assertRefused(handOver("--all", "--supplier", "SUPA"), "either --supplier ID, or --all");
        assertRefused(handOver("--supplier", "SUPC"), "of Supplier SUPC. We hold those of SUPA and SUPB.");
        assertRefused(
                bench.run(
                        "handover",
                        "--all",
                        "--out",
                        bench.folder.resolve("outbox/all.zip").toString()),
                "inside the workspace");
        bench.as("visitor");
        assertRefused(handOver("--all"), "This needs an analyst");
        bench.as("ana").ok("set", "outbox-folder", file.getParent().toString(), "--reason", "The gateway's");
        assertRefused(handOver("--all"), "outside the inbox and the outbox");
        assertThat(file).doesNotExist();
        file = bench.file("minutes.zip", "Somebody's work");
        assertRefused(handOver("--all"), "is not a hand-over");
        assertThat(file).hasContent("Somebody's work");
        assertThat(recorded()).isEmpty();
    }

    private static void assertRefused(Bench.Result result, String why) {
        assertThat(result.err()).contains(why);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void cancellingKeepsTheEarlierFileAndRecordsNothing() throws IOException {
        settle("SF", SmallMarket.usualData());
        zipOf("SUPB");
        String earlier = DiskFiles.sha256(file);
        try (Workspace workspace = bench.open()) {
            assertThatThrownBy(() -> workspace.handovers().make(HandoverRecipient.PANEL, file, (step, fraction) -> {
                        if (step.equals("Copying the received files")) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(DiskFiles.list(file.getParent())).containsExactly(file);
        assertThat(DiskFiles.sha256(file)).isEqualTo(earlier);
        assertThat(recorded()).hasSize(1);
    }

    @Test
    void workGoesOnMeanwhileAndNoneOfItGetsIn() {
        settle("SF", SmallMarket.usualData());
        int entries = bench.json("audit").size();
        AtomicBoolean interrupted = new AtomicBoolean();
        Progress meanwhile = (step, fraction) -> {
            if (!interrupted.getAndSet(true)) {
                bench.receive(SmallMarket.data().day(THREE, "AI", "SUPB", DAY, 48, "A|99.9"));
                SmallMarket.run(bench, "R1");
            }
        };
        try (Workspace workspace = bench.open()) {
            HandoverResult result = workspace.handovers().make(HandoverRecipient.supplier("SUPB"), file, meanwhile);
            assertThat(result.contents().head().entry()).isEqualTo(entries);
        }
        assertThat(Unzipped.checked(file).rows("consumption/", "kwh1")).containsExactly("10.100");
        assertThat(Unzipped.checked(file).rows("sent.csv", "code")).containsExactly("SF");
        assertThat(zipOf("SUPB").rows("consumption/", "kwh1")).containsExactly("10.100", "99.900");
    }

    @Test
    void aNonHalfHourlySupplierGetsOnlyItsOwnCollectorsView() {
        bench = Nhh.bench(scratch);
        Bench.Result loaded = bench.receive(
                Nhh.instructions(1)
                        .instruction(
                                1,
                                "NH01",
                                ONE,
                                "20260101",
                                "SUP|20260101|SUPA",
                                "SUP|20260501|SUPB",
                                "DAA|20260101|20260101|20260430",
                                "DAA|20260501|20260501|",
                                "DCA|20260101|20260101|COLA",
                                "DCA|20260501|20260501|COLB",
                                "PSS|20260101|20260101|1|0393",
                                "PSS|20260501|20260501|1|0393",
                                "MCL|20260101|20260101|A",
                                "MCL|20260501|20260501|A",
                                "EST|20260101|20260101|E",
                                "EST|20260501|20260501|E",
                                "LLF|20260101|DIST|100",
                                "GGP|20260101|_C"),
                Nhh.fromCollector("COLA", 1).instruction(1, "NH09", ONE, "20260101", Nhh.view("SUPA")),
                Nhh.fromCollector("COLB", 1)
                        .instruction(
                                1,
                                "NH09",
                                ONE,
                                "20260501",
                                "EAH|20260501",
                                "EAD|00001|4200.0",
                                "REG|20260501|SUPA",
                                "PSC|20260501|1|0393",
                                "IMC|20260501|A",
                                "GSP|20260501|_C",
                                "IES|20260501|E"));
        assertThat(loaded.status()).as(loaded.err()).isZero();

        Unzipped earlier = zipOf("SUPA");
        assertThat(earlier.rows("relationships.csv", "view type from to value"))
                .contains(
                        "COLA AA 2026-01-01 2026-03-31 00001=3000.0",
                        "COLA EAC 2026-04-01 2026-04-30 00001=3100.5",
                        "- LLF 2026-01-01 2026-04-30 DIST/100");
        assertThat(earlier.files().toString()).doesNotContain("SUPB", "COLB", "4200.0", "consumption/");

        Unzipped later = zipOf("SUPB");
        assertThat(later.rows("relationships.csv", "view type from to value"))
                .contains("COLB EAC 2026-05-01 - 00001=4200.0", "- LLF 2026-05-01 - DIST/100");
        assertThat(later.files().toString()).doesNotContain("SUPA", "COLA", "3100.5", "2026-01-01");
    }
}
