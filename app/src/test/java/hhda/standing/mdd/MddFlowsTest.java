package hhda.standing.mdd;

import static org.assertj.core.api.Assertions.assertThat;

import hhda.exchange.FileArea;
import hhda.market.BmUnit;
import hhda.market.DateRange;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.LossClassId;
import hhda.market.Market;
import hhda.market.MarketRole;
import hhda.market.ParticipantId;
import hhda.market.SettlementCode;
import hhda.standing.LossClass;
import hhda.standing.Shelf;
import hhda.standing.StandingData;
import hhda.standing.StandingKind;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.workspace.Workspace;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MddFlowsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 6, 15);
    private static final String[] EVERYTHING = {
        "DOW|1|Monday",
        "MCD|F|Domestic|20151105|",
        "MCD|H|Novel|20260401|",
        "CTC|20260329|010000|020000",
        "CTC|20261018|010000|010000",
        "PST|SF|20260615|20260714|20260703|20260707",
        "MAP|DIST|A distributor|",
        "MPR|R|19960401||12|AB1 2CD",
        "MPR|P|19960401|||AB1 2CD",
        "GSG|_C|Capital",
        "GGD|DIST|R|19960401|19980401|",
        "PAA|NEWA|P|19960401|19980401|20301231",
        "IAA|CAPG|G|19960401|19980401|",
        "LLF|DIST|R|19960401|007|Export|D|20200401|"
    };

    @TempDir
    Path scratch;

    private Bench bench;
    private Shelf shelf;

    @BeforeEach
    void emptyWorkspace() {
        bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR");
        shelf = new Shelf(bench);
    }

    private List<String> areas() {
        return bench.rows("files", "area");
    }

    @ParameterizedTest
    @ValueSource(strings = {"002", "004"})
    void theFirstSetLoadsUnvouchedAndTheNextBuildsOnIt(String version) {
        bench.receive(
                Flow.of("D0269" + version, "G|CAPG")
                        .add("MDD|10|20260601", "MAP|CAPG|Central|", "MPR|G|19960401|||AB1 2CD")
                        .add(EVERYTHING),
                Flow.of("D0270" + version, "G|CAPG")
                        .add(
                                "MDD|11|20260601",
                                "MDP|10|20260501",
                                "MAP|1|SUPA|A Supplier|",
                                "MPR|1|X|20260101|||AB1 2CD"));

        assertThat(bench.rows("files", "area", "note")).allMatch(row -> row.startsWith("valid"));
        StandingData standing = shelf.standing();
        assertThat(standing.holdsRole(new ParticipantId("SUPA"), MarketRole.SUPPLIER, DateRange.on(DAY)))
                .isTrue();
        assertThat(standing.distributorOf(12, DAY)).contains(new ParticipantId("DIST"));
        assertThat(standing.agentOf(new ParticipantId("DIST"), DAY))
                .as("PAA names another, for the group")
                .contains(new ParticipantId("DIST"));
        assertThat(standing.gspGroups())
                .containsEntry(new GspGroup("_C"), "Capital")
                .hasSize(14);
        assertThat(standing.lossClass(new LossClassId(new ParticipantId("DIST"), "7"), DAY))
                .contains(new LossClass(new LossClassId(new ParticipantId("DIST"), "7"), Direction.EXPORT, true));
        assertThat(standing.deadline(DAY, SettlementCode.SF)).contains(LocalDate.of(2026, 7, 3));
        assertThat(standing.deadline(DAY, SettlementCode.R1)).isEmpty();
        assertThat(shelf.described(StandingKind.GSP_DISTRIBUTOR))
                .containsExactly("GSP Group _C, Distributor DIST, from 1 Apr 1998");
        assertThat(shelf.described(StandingKind.GSP_AGENT))
                .containsExactly("GSP Group _C, Agent NEWA, from 1 Apr 1998 to 31 Dec 2030");
        assertThat(shelf.described(StandingKind.GSP_SVAA)).containsExactly("GSP Group _C, SVAA CAPG, from 1 Apr 1998");
        assertThat(shelf.described(StandingKind.MEASUREMENT_CLASS))
                .contains("Measurement class F, Name Domestic, Market HH, By loss class Y, from 5 Nov 2015");
        assertThat(shelf.findings(1))
                .hasSize(2)
                .anyMatch(finding -> finding.contains("class H is new"))
                .anyMatch(finding -> finding.startsWith("9 the clock change on 18 Oct 2026")
                        && finding.endsWith("no change that day"));
        assertThat(bench.sent("P0024_CAPG")).hasSize(2).first().asString().contains("Acknowledgement", "MDD 10");
    }

    @Test
    void onceMddIsHeldItMustVouchForTheSender() {
        bench.receive(Mdd.complete(10));
        bench.receive(
                Flow.of("D0269004", "U|FAKE").add("MDD|11|20260601"),
                Flow.of("D0269004", "X|CAPG").add("MDD|12|20260601"));
        assertThat(areas()).containsExactly("valid", "error", "error");
        assertThat(bench.sent("P0035_FAKE")).singleElement().asString().contains("MDD does not have FAKE");
    }

    @Test
    void filesTakenInTogetherLoadInVersionOrder() {
        bench.receive(
                Mdd.bmUnits(9, "GSG|_C|London"),
                Mdd.incremental(12, 11, "MAP|2|SUPA|Third|"),
                Mdd.incremental(11, 10, "MAP|2|SUPA|Second|"),
                Mdd.complete(10, "MAP|SUPA|First|"));
        assertThat(areas()).containsOnly("valid");
        assertThat(shelf.described(StandingKind.PARTICIPANT))
                .containsExactly("Participant CAPG, Name Central Services", "Participant SUPA, Name Third");
    }

    @Test
    void anOlderVersionNeverOverridesANewerWhateverItsForm() {
        bench.receive(Mdd.complete(12, "MAP|SUPA|New|"));
        bench.receive(Mdd.complete(10, "MAP|SUPA|Old|"), Mdd.incremental(11, 10, "MAP|2|SUPA|Old|"));
        String heading = "Market Participant ID,Market Participant Name\n";
        bench.run(
                "receive",
                bench.file("Market_Participant_11.csv", heading + "SUPA,Old\n").toString());
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name New");

        bench.run(
                "receive",
                bench.file("Market_Participant_14.csv", heading + "SUPA,Newest\n")
                        .toString());
        bench.receive(Mdd.complete(13, "MAP|SUPA|Newer|", "GSG|_C|Capital"));
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name Newest");
        assertThat(shelf.standing().gspGroups()).containsEntry(new GspGroup("_C"), "Capital");
    }

    @Test
    void aSetThatSkipsAVersionFailsUntilTheMissingOneIsLoaded() {
        bench.receive(Mdd.complete(10), Mdd.incremental(12, 11, "MAP|1|SUPA|Late|"));
        assertThat(areas()).containsExactly("valid", "error");
        assertThat(shelf.findings(2))
                .singleElement()
                .asString()
                .startsWith("3 ")
                .contains("builds on version 11, and only version 10 is held");
        assertThat(bench.sent("P0035_CAPG")).hasSize(1);
        assertThat(shelf.rows(StandingKind.PARTICIPANT)).hasSize(1);

        try (Workspace workspace = bench.open()) {
            workspace.files().move(2, FileArea.RECEIPT, "Version 11 has come");
        }
        bench.receive(Mdd.incremental(11, 10));
        assertThat(areas()).containsOnly("valid");
        assertThat(shelf.rows(StandingKind.PARTICIPANT)).hasSize(2);
    }

    @Test
    void anIncrementalSetTouchesOnlyTheRowsThatItNames() {
        bench.receive(
                Mdd.complete(
                        10,
                        "MAP|SUPA|Kept|",
                        "MPR|X|20000101|20091231||AB1",
                        "MPR|X|20200101|||AB1",
                        "MPR|C|20200101|||AB1"),
                Mdd.incremental(
                        11,
                        10,
                        "MCD|2|E|Ended|19960401|20251231",
                        "MAP|0|SUPA|Ignored|",
                        "MPR|2|X|20200101|20261231||AB1",
                        "MPR|3|C|20200101|||AB1",
                        "MPR|3|D|20200101|||AB1"));
        assertThat(shelf.described(StandingKind.ROLE))
                .containsExactly(
                        "Participant CAPG, Role U, from 1 Apr 1996",
                        "Participant SUPA, Role X, from 1 Jan 2000 to 31 Dec 2009",
                        "Participant SUPA, Role X, from 1 Jan 2020 to 31 Dec 2026");
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name Kept");
        assertThat(shelf.standing().isMeasurementClass("E", Market.HH, DateRange.on(DAY)))
                .as("the built-in row gave way")
                .isFalse();
        assertThat(shelf.findings(2)).singleElement().asString().contains("removes what is not held", "Role D");
    }

    @Test
    void theUpdateStatusesAreASetting() {
        bench.receive(Mdd.complete(10), Mdd.incremental(11, 10, "MAP|7|SUPA|Odd|"));
        assertThat(shelf.findings(2)).singleElement().asString().contains("J1286", "mdd-update-status");
        bench.ok("set", "mdd-update-status", "0,7,8,9", "--reason", "Confirmed");
        bench.receive(Mdd.incremental(11, 10, "MAP|7|SUPA|Odd|"));
        assertThat(shelf.described(StandingKind.PARTICIPANT)).contains("Participant SUPA, Name Odd");
    }

    @ParameterizedTest
    @CsvSource({
        "LLF|DIST|R|19960401|100|Bad|Z|20200401|, 'Z' is not A",
        "LLF|DIST|R|19960401|100|Bad|A|20200401|20190101, is before the start",
        "MAP|CAPG|Another name|, given twice",
        "PST|SF|20260631|20260714|20260703|20260707, J0073"
    })
    void aFaultFailsTheWholeSetAndIsToldToItsSender(String record, String cause) {
        bench.receive(Mdd.complete(10, record));
        assertThat(shelf.findings(1))
                .singleElement()
                .asString()
                .startsWith("5 ")
                .contains(cause);
        assertThat(shelf.rows(StandingKind.ROLE)).isEmpty();
        assertThat(bench.sent("P00"))
                .singleElement()
                .asString()
                .startsWith("P0035")
                .contains("Line 5");
    }

    @Test
    void bmUnitsAreDatedAndBelongToOneSupplierAndGroup() {
        bench.receive(
                Mdd.complete(10),
                Mdd.bmUnits(
                        10,
                        "GSG|_C|London",
                        "SUP|SUPA",
                        "BMR|2__CSUPA000|20200101|20260615|T",
                        "BMR|2__CSUPA001|20200101||F",
                        "BMR|2__CSUPA002|20260616||T"));
        bench.receive(Mdd.bmUnits(9, "GSG|_C|London", "SUP|SUPA", "BMR|2__CSUPA000|20200101||F"));
        bench.receive(Mdd.bmUnits(11, "GSG|_C|London", "SUP|SUPA", "BMR|2__CSUPA002|20260616||T"));
        StandingData standing = shelf.standing();
        assertThat(standing.baseBmUnit(new ParticipantId("SUPA"), new GspGroup("_C"), DAY))
                .contains(new BmUnit("2__CSUPA000"));
        assertThat(standing.baseBmUnit(new ParticipantId("SUPA"), new GspGroup("_C"), DAY.plusDays(1)))
                .contains(new BmUnit("2__CSUPA002"));
        assertThat(standing.baseBmUnit(new ParticipantId("SUPA"), new GspGroup("_A"), DAY))
                .isEmpty();
        assertThat(standing.isBmUnit(new BmUnit("2__CSUPA001"), new ParticipantId("SUPA"), new GspGroup("_C"), DAY))
                .isTrue();
        assertThat(standing.isBmUnit(new BmUnit("2__CSUPA001"), new ParticipantId("SUPB"), new GspGroup("_C"), DAY))
                .isFalse();
        assertThat(standing.isBmUnit(new BmUnit("2__CSUPA002"), new ParticipantId("SUPA"), new GspGroup("_C"), DAY))
                .isFalse();
        assertThat(shelf.findings(4)).singleElement().asString().contains("lacks 1 row", "2__CSUPA001");
    }
}
