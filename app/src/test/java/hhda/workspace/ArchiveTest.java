package hhda.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.consumption.ConsumptionStore;
import hhda.store.Database;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveTest {
    private static final String MPAN = Flow.mpan(12, 1);

    @TempDir
    Path scratch;

    private Bench bench;
    private Path file;

    /** flow2.txt has 15 June alone, and flow3.txt revises it and has 16 June too. */
    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
        file = scratch.resolve("june.zip");
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, MPAN, "SUPA"),
                Flow.of("D0036001", "C|COLA").day(MPAN, "AI", "SUPA", "20260615", 48, "A|1.0"),
                Flow.of("D0036001", "C|COLA")
                        .day(MPAN, "AI", "SUPA", "20260615", 48, "A|3.0")
                        .day(MPAN, "AI", "SUPA", "20260616", 48, "A|2.0"));
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "RF");
        bench.clock.set("2028-10-17T09:00:00Z");
    }

    private Bench.Result archive(String from, String to) {
        return bench.run("archive", file.toString(), "--from", from, "--to", to, "--reason", "Old");
    }

    private boolean isStored(String name) throws IOException {
        String hash = DiskFiles.sha256(scratch.resolve(name));
        return Files.exists(bench.folder.resolve("files/" + hash.substring(0, 2) + "/" + hash + ".gz"));
    }

    private void assertRefused(Bench.Result result, String why) {
        assertThat(result.err()).contains(why);
        assertThat(result.status()).isEqualTo(2);
    }

    @Test
    void aDayLeavesAndComesBackForADisputeRun() throws IOException {
        assertThat(archive("2026-06-01", "2026-06-15").status()).isZero();

        assertThat(bench.rows("archives", "from", "to", "name", "sha256"))
                .containsExactly("2026-06-01 2026-06-15 june.zip " + DiskFiles.sha256(file));
        assertThat(List.of(isStored("flow1.txt"), isStored("flow2.txt"), isStored("flow3.txt")))
                .containsExactly(true, false, true);
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            List<LocalDate> held = database.read(sql -> new ConsumptionStore(sql).days());
            assertThat(held).containsExactly(LocalDate.of(2026, 6, 16));
        }
        assertThat(bench.ok("verify").err()).contains("all are as they should be", "1 run of archived days");
        assertRefused(bench.run("aggregate", "--date", "2026-06-15", "--code", "DF"), "is in the archive june.zip");
        assertRefused(bench.run("explain", "1", "--class", "1"), "is in the archive june.zip");

        bench.ok("bring-back", Files.move(file, scratch.resolve("renamed.zip")).toString(), "--reason", "Dispute");
        bench.ok("aggregate", "--date", "2026-06-15", "--code", "DF");

        assertThat(bench.rows("explain 2 --class 1", "kwh")).containsExactly("144.0");
        assertThat(isStored("flow2.txt")).isTrue();
        assertThat(bench.json("archives")).isEmpty();
        assertThat(bench.ok("verify").err())
                .contains("2 runs: all are as they should be.")
                .doesNotContain("archived");
    }

    @Test
    void aFileThatSpansTwoArchivesLeavesWithTheSecondAndComesBackWithEither() throws IOException {
        bench.ok("aggregate", "--date", "2026-06-16", "--code", "RF");
        Path first = file;
        archive("2026-06-15", "2026-06-15");
        file = scratch.resolve("second.zip");
        assertRefused(archive("2026-06-15", "2026-06-16"), "already in the archive june.zip");
        archive("2026-06-16", "2026-06-16");
        assertThat(isStored("flow3.txt")).isFalse();
        bench.ok("verify");

        bench.ok("bring-back", first.toString(), "--reason", "Dispute");
        assertThat(isStored("flow3.txt")).isTrue();
        bench.ok("verify");
        assertRefused(bench.run("bring-back", first.toString(), "--reason", "Again"), "brought back already");
    }

    @Test
    void neverBeforeThePeriodOrTheFinalRun() {
        assertRefused(archive("2026-06-15", "2026-06-17"), "Days after 16 Jun 2026 cannot be archived yet");
        bench.ok("set", "archive-months", "0", "--reason", "Short of space");
        bench.ok("aggregate", "--date", "2026-06-16", "--code", "RF", "--trial");
        bench.ok("aggregate", "--date", "2026-06-16", "--code", "RF", "--gsp", "_A");
        assertRefused(archive("2026-06-15", "2026-06-17"), "16 Jun 2026 and 1 other day have had no RF run");
        bench.ok("aggregate", "--date", "2026-06-16", "--code", "RF", "--gsp", "_C");
        assertRefused(archive("2026-06-15", "2026-06-17"), "17 Jun 2026 has had no RF run");
        assertThat(file).doesNotExist();
    }

    @Test
    void neverBeforeTheFinalDeadlineHasPassed() {
        bench.ok("set", "archive-months", "0", "--reason", "Short of space");
        bench.clock.set("2027-01-04T09:00:00Z");
        assertRefused(archive("2026-06-15", "2026-06-15"), "no day is archived until its deadline has passed");
        assertThat(file).doesNotExist();
    }

    @Test
    void nothingLeavesUntilTheArchiveIsWhole() throws IOException {
        try (Workspace workspace = bench.open()) {
            LocalDate day = LocalDate.of(2026, 6, 15);
            assertThatThrownBy(() -> workspace.archives().archive(day, day, file, "Old", (step, fraction) -> {
                        if (step.startsWith("Checking the archive")) {
                            spoil(scratch.resolve("june.zip.part"));
                        }
                    }))
                    .hasMessageContaining("is damaged");
        }
        assertThat(file).doesNotExist();
        assertThat(bench.ok("verify").err())
                .contains("1 run: all are as they should be.")
                .doesNotContain("archived");
    }

    @Test
    void aDamagedArchiveBringsNothingBack() {
        archive("2026-06-15", "2026-06-15");
        spoil(file);
        assertRefused(bench.run("bring-back", file.toString(), "--reason", "Dispute"), "is damaged");
        assertThat(bench.json("archives")).hasSize(1);
    }

    private static void spoil(Path zip) {
        try (RandomAccessFile bytes = new RandomAccessFile(zip.toFile(), "rw")) {
            bytes.seek(2000);
            bytes.writeLong(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
