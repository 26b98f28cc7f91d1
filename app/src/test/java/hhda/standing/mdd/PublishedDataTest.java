package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.Edition;
import hhda.market.LossClassId;
import hhda.standing.losses.LossFactorStore;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.testing.Bench;
import hhda.testing.ChildJvm;
import hhda.testing.RealData;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedDataTest {
    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void loadMdd() {
        Path mdd = RealData.path("data/mdd-377");
        bench = new Bench(scratch);
        bench.ok("init", "--participant", "CIDA");
        assertThat(bench.ok("receive", mdd.toString()).err()).contains("49,060 rows");
    }

    private static String published(String name) {
        return RealData.path("data/llf/" + name + "ptf.zip").toString();
    }

    @Test
    void everyPublishedLossFactorFileLoadsInAQuarterOfAGigabyte() throws Exception {
        Bench.Result result = ChildJvm.run(
                bench,
                "256m",
                "receive",
                published("llfleng20260401"),
                published("llfleng20251121"),
                published("llflond20260401"),
                published("llfspow20260401"));
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(bench.rows("files", "flow", "source", "area"))
                .endsWith("D0265 R:LENG valid", "D0265 R:LENG valid", "D0265 R:LOND valid", "D0265 R:SPOW valid");
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            Optional<LossFactorStore.Day> day = database.read(sql -> new LossFactorStore(sql)
                    .on(LossClassId.parse("LENG/1"), LocalDate.of(2026, 4, 1), Ledger.NOW, Edition.LATEST));
            assertThat(day.orElseThrow().thousandths()).hasSize(48).startsWith(1078);
        }
    }

    @Test
    void oneChangedDigitIsCaught() throws IOException {
        byte[] bytes;
        try (ZipFile zip = new ZipFile(published("llflond20260401"))) {
            bytes = zip.getInputStream(zip.entries().nextElement()).readAllBytes();
        }
        int at = bytes.length / 2;
        while (bytes[at] != '.') {
            at++;
        }
        bytes[at + 3] ^= 1;
        assertThat(bench.run(
                                "receive",
                                Files.write(scratch.resolve("changed.ptf"), bytes)
                                        .toString())
                        .status())
                .isEqualTo(1);
        assertThat(bench.rows("files", "area", "note"))
                .last()
                .asString()
                .startsWith("error")
                .contains("item checksum");
    }
}
