package hhda.standing;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.market.DateRange;
import hhda.market.Direction;
import hhda.market.Edition;
import hhda.market.LossClassId;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.standing.losses.LossFactorStore;
import hhda.store.Database;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Zips;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandingFilesTest {
    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
    }

    private <T> T read(Function<SqlSession, T> query) {
        try (Database database = Database.open(new WorkspaceFolder(bench.folder).database(), bench.clock, "ana")) {
            return database.read(query);
        }
    }

    private boolean isSupplier(String id, String day) {
        return read(sql -> StandingData.read(sql, Ledger.NOW)
                .holdsRole(new ParticipantId(id), MarketRole.SUPPLIER, DateRange.on(LocalDate.parse(day))));
    }

    private Optional<Integer> factor(String id, int dayOfJune) {
        return read(sql -> new LossFactorStore(sql)
                        .on(LossClassId.parse(id), LocalDate.of(2026, 6, dayOfJune), Ledger.NOW, Edition.LATEST))
                .map(day -> day.thousandths().get(47));
    }

    private static Flow factors(String created, String id, String factor, int... daysOfJune) {
        Flow flow = Flow.of("D0265001", "R|DIST").to("G|CAPG").created(created).add("DIS|DIST", "LLF|" + id);
        for (int day : daysOfJune) {
            flow.add("SDT|202606" + day);
            IntStream.rangeClosed(1, 48).forEach(period -> flow.add("SPL|" + period + "|" + factor));
        }
        return flow;
    }

    private Bench.Result receive(String name, String text) {
        return bench.run("receive", bench.file(name, text).toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anExportLoadsFromAFolderOrAZipAndUnusedTablesPassQuietly(boolean zipped) throws IOException {
        Map<String, byte[]> tables = Map.of(
                "Market_Participant_Role_9.csv",
                        Zips.bytes(Bench.ROLES + "SUPC,X,01/04/2020,31/03/2021,\nSUPC,X,01/04/2024,,\n"),
                "MTC_Payment_Type_9.csv", Zips.bytes("MTC Payment Type ID,Description\nCR,Credit\n"));
        Path folder = Files.createDirectory(scratch.resolve("mdd"));
        for (Map.Entry<String, byte[]> table : (zipped ? Map.of("mdd.zip", Zips.of(tables)) : tables).entrySet()) {
            Files.write(folder.resolve(table.getKey()), table.getValue());
        }
        bench.ok("receive", folder.toString());
        assertThat(bench.rows("files", "flow", "area")).hasSize(4).containsOnly("MDD valid");
        assertThat(Stream.of("2021-03-31", "2021-04-01", "2024-04-01").map(day -> isSupplier("SUPC", day)))
                .containsExactly(true, false, true);
    }

    @Test
    void aTableIsKnownByItsHeaderHoweverItIsSpelt() {
        receive(
                "export.csv",
                Bench.CLASSES.replace("ID", "Id").replace("(LLFC)", "{LLFC}")
                        + "DIST,007,01/04/1996,\"Export, large\",D\n");
        Optional<LossClass> found = read(sql ->
                StandingData.read(sql, Ledger.NOW).lossClass(LossClassId.parse("DIST/7"), LocalDate.of(2026, 6, 15)));
        assertThat(found)
                .contains(new LossClass(new LossClassId(new ParticipantId("DIST"), "7"), Direction.EXPORT, true));
    }

    @Test
    void aNewerVersionEndsARoleAndAnOlderOneChangesNothing() {
        receive("Market_Participant_Role_9.csv", Bench.ROLES + "SUPA,X,01/04/1996,31/03/2026,\n");
        receive("Market_Participant_Role_8.csv", Bench.ROLES + "SUPA,X,01/04/1996,,\n");
        assertThat(isSupplier("SUPA", "2026-04-01")).isFalse();
        assertThat(isSupplier("SUPB", "2026-04-01")).isTrue();
    }

    @Test
    void aBadRowFailsTheTableAndIsNamed() {
        assertThat(receive("more.csv", Bench.ROLES + "SUPC,X,01/04/1996,,\nSUPD,X,31/02/2020,,\n")
                        .status())
                .isEqualTo(1);
        assertThat(bench.rows("findings 3", "line", "message"))
                .singleElement()
                .asString()
                .startsWith("3 ")
                .contains("Effective From Date", "31/02/2020");
        assertThat(isSupplier("SUPC", "2026-04-01")).isFalse();
    }

    @Test
    void aReissueReplacesOnlyWhatItHoldsInHeaderTimeOrder() {
        bench.receive(factors("20260301000000", "100", "1.200", 15, 17));
        bench.receive(
                factors("20260101000000", "100", "1.100", 14, 15, 16, 17),
                factors("20260401000000", "200", "0.990", 15));
        assertThat(IntStream.rangeClosed(13, 17)
                        .mapToObj(day -> factor("DIST/100", day).orElse(0)))
                .containsExactly(0, 1100, 1200, 1100, 1200);
        assertThat(factor("DIST/200", 15)).contains(990);
    }

    @Test
    void unknownAndMissingClassesAndIncompleteDaysAreListedWhileTheRestLoads() {
        Flow unknown = factors("20260101000000", "999", "1.100", 15);
        Flow incomplete = factors("20260101000000", "100", "1.100", 15).add("SDT|20260616", "SPL|1|1.100");
        assertThat(bench.receive(unknown, incomplete).status()).isZero();
        assertThat(bench.rows("findings 3", "severity", "message"))
                .hasSize(5)
                .contains(
                        "failure MDD does not have class DIST/999 on 1 day on 15 Jun 2026",
                        "failure MDD has class DIST/100, but the file has no factors for it");
        assertThat(bench.rows("findings 4", "message"))
                .hasSize(4)
                .first()
                .asString()
                .contains("16 Jun 2026 must have periods 1 to 48");
        assertThat(factor("DIST/100", 15)).contains(1100);
        assertThat(factor("DIST/100", 16)).isEmpty();
    }
}
