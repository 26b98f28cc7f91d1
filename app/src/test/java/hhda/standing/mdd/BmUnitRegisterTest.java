package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.standing.Shelf;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.testing.RealData;
import hhda.testing.SmallMarket;
import hhda.testing.Workbooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BmUnitRegisterTest {

    private static final String HEADINGS = "BM Units Registered with Central Registration Agency \n \n"
            + "BM Unit ID,BMU Name,Party ID,BMU Type,GSP Group Id,GSP Group Name,Effective From, Credit Qualifying Status\n";
    private static final String BASE = "Supplier SUPA, GSP Group _C, BM Unit 2__CSUPA000, Base unit Y";

    @TempDir
    Path scratch;

    private Bench bench;

    @BeforeEach
    void open() {
        bench = Bench.withMdd(scratch);
    }

    /** Each unit is its id, a space and its type. */
    private Bench.Result receive(String... units) {
        String rows = Stream.of(units)
                .map(unit -> unit.replace(" ", ",\"A unit, named\",PARTY,") + ",_C,\"Renamed\",01/06/27,F\n")
                .collect(Collectors.joining());
        return bench.run(
                "receive", bench.file("reg_bm_units.csv", HEADINGS + rows).toString());
    }

    private List<String> units() {
        return new Shelf(bench).described(StandingKind.BM_UNIT);
    }

    @Test
    void onlySuppliersUnitsAreTakenWithNoDatesAndTheSupplierFromTheId() {
        Bench.Result result =
                receive("2__CSUPA000 G", "2__CSUPA000 G", "C__CSUPA002 S", "T_DRAXX-1 T", "V__CFLEX001 V");

        assertThat(result.status()).isZero();
        assertThat(result.err()).contains("2 units of Suppliers, 2 of them new");
        assertThat(units()).containsExactly(BASE, "Supplier SUPA, GSP Group _C, BM Unit C__CSUPA002, Base unit N");
        assertThat(new Shelf(bench).described(StandingKind.GSP_GROUP)).contains("GSP Group _C, Name London");
    }

    @Test
    void thePublishedRegisterLoadsFromTheInbox() throws IOException {
        Path copy = Files.copy(
                RealData.path("data/reg_bm_units.csv"),
                bench.folder.resolve("inbox").resolve("reg_bm_units.csv"));
        Files.setLastModifiedTime(copy, FileTime.from(bench.clock.instant().minusSeconds(3600)));

        bench.ok("process");

        // Counted with another program: 3,346 different ids of type G, and 890 of type S.
        assertThat(units())
                .hasSize(4236)
                .filteredOn(unit -> unit.endsWith("Base unit Y"))
                .hasSize(3346)
                .contains("Supplier ANGE, GSP Group _A, BM Unit 2__AANGE000, Base unit Y");
        assertThat(new Shelf(bench).findings(3)).isEmpty();
    }

    @Test
    void itLoadsFromAWorkbookToo() {
        bench.ok(
                "receive",
                Workbooks.write(
                                scratch.resolve("register.xlsx"),
                                List.of(List.of("BM Unit ID", "BMU Type"), List.of("2__CSUPA000", "G")))
                        .toString());

        assertThat(units()).containsExactly(BASE);
    }

    @Test
    void aBadRowFailsTheWholeFile() {
        assertThat(receive("2__CSUPA000 G", "2__CSUP S", "2__CSUPA000 S").status())
                .isEqualTo(1);

        assertThat(new Shelf(bench).findings(3))
                .containsExactly(
                        "5 item BM Unit ID: '2__CSUP' is not the id of a Supplier's unit, such as 2__CLARK000",
                        "6 2__CSUPA000 is given as both a base and an additional unit");
        assertThat(units()).isEmpty();
    }

    @Test
    void anotherCopyAddsWhatIsNewAndKeepsWhatItLacks() {
        receive("2__CSUPA000 G", "2__CSUPA001 S");
        receive("2__CSUPA000 G", "2__CSUPA002 S");

        assertThat(units()).hasSize(3);
        assertThat(new Shelf(bench).findings(4)).singleElement().asString().contains("lacks 1 unit", "2__CSUPA001");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aD0299WinsWhicheverComesFirstUntilItIsWithdrawn(boolean registerFirst) {
        Runnable flow = () -> bench.receive(Mdd.bmUnits(
                5, "GSG|_C|London", "SUP|SUPA", "BMR|2__CSUPA001|20200101|20260331|F", "BMR|2__CSUPA009|20200101||T"));
        Runnable register = () -> receive("2__CSUPA000 G", "2__CSUPA001 S", "2__CSUPB000 G");
        (registerFirst ? List.of(register, flow) : List.of(flow, register)).forEach(Runnable::run);
        List<String> withBoth = List.of(
                "Supplier SUPA, GSP Group _C, BM Unit 2__CSUPA001, Base unit N, from 1 Jan 2020 to 31 Mar 2026",
                "Supplier SUPA, GSP Group _C, BM Unit 2__CSUPA009, Base unit Y, from 1 Jan 2020",
                "Supplier SUPB, GSP Group _C, BM Unit 2__CSUPB000, Base unit Y");
        assertThat(units()).isEqualTo(withBoth);
        assertThat(new Shelf(bench).findings(4)).hasSize(registerFirst ? 1 : 2);

        String d0299 = registerFirst ? "4" : "3";
        bench.ok("withdraw", d0299, "--reason", "Wrong");
        assertThat(units()).hasSize(3).contains(BASE).noneMatch(unit -> unit.contains("2020"));

        bench.ok("reinstate", d0299, "--reason", "Right");
        assertThat(units()).isEqualTo(withBoth);
    }

    @Test
    void itsUnitsAreSettledAndCanBeAllocatedFromThenOn() {
        bench.clock.set("2026-06-10T09:00:00Z");
        bench.ok("set", "bm-units", "_C", "--reason", "Asked for");
        bench.receive(
                Flow.instructions("DIST", 1).appoint(1, SmallMarket.ONE, "SUPA").appoint(2, SmallMarket.THREE, "SUPB"));
        bench.receive(Flow.of("D0297001", "X|SUPA").add("44C|1", "45C|1|" + SmallMarket.ONE + "|2__CSUPA001|20260612"));
        receive("2__CSUPA000 G", "2__CSUPA001 S");
        bench.receive(Flow.of("D0297001", "X|SUPA").add("44C|2", "45C|2|" + SmallMarket.ONE + "|2__CSUPA001|20260612"));
        assertThat(bench.rows("requests", "code")).containsExactly("07", "null");

        bench.clock.set("2026-06-20T09:00:00Z");
        bench.receive(SmallMarket.usualData());
        SmallMarket.run(bench, "SF");
        assertThat(bench.sent("D0298_CAPG"))
                .singleElement()
                .asString()
                .contains("2__CSUPA001")
                .doesNotContain("SUPB");

        receive("2__CSUPB000 G");
        assertThat(bench.rows("runs", "overtaken")).containsExactly("true");
        SmallMarket.run(bench, "R1");
        assertThat(bench.sent("D0298_SUPB")).singleElement().asString().contains("2__CSUPB000");
        bench.ok("verify");
    }
}
