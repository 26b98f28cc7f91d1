package hhda.mutation;

import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Mdd;
import hhda.testing.Nhh;
import hhda.testing.Sample;
import hhda.testing.SmallMarket;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A valid file of each kind that a workspace loads, in an order in which all of them load. */
final class Corpus {
    private static final String ONE = SmallMarket.ONE;
    private static final String TWO = SmallMarket.TWO;
    private static final String NEW = Flow.mpan(12, 9);
    private static final String DAY = SmallMarket.DAY;

    static final List<String> TABLES = List.of(
            Bench.ROLES + "SUPC,X,01/04/1996,31/12/2030,\nDIST,R,01/04/1996,,12\nSUPA,X,01/04/1996,,\n",
            Bench.CLASSES + "DIST,100,01/04/1996,\"One, two\",A,\nDIST,7,01/04/1996,Seven,B,31/12/2030\n",
            "Market Participant ID,Market Participant Name\nSUPA,\"A Supplier\"\nSUPB,Another\n",
            "GSP Group ID,GSP Group Name\n_C,London\n_Q,New\n",
            "Standard Settlement Configuration ID,Time Pattern Regime ID\n393,1\n151,43\n",
            "Profile Class ID,Effective From Date (PCLA),Profile Class Description,Effective To Date (PCLA)\n1,01/04/1996,One,\n",
            "Standard Settlement Configuration ID,Effective From Date (SSC),Effective To Date (SSC),"
                    + "Standard Settlement Configuration Description\n393,01/04/1996,,One rate\n");

    private Corpus() {}

    /** For {@link SmallMarket}. */
    static List<Flow> halfHourly() {
        List<Flow> flows = new ArrayList<>(common());
        flows.addAll(List.of(
                Mdd.bmUnits(
                        12, "GSG|_C|London", "SUP|SUPA", "BMR|2__CSUPA000|20200101||T", "BMR|2__CSUPA001|20200101||F"),
                Mdd.lossFactors("DIST", DAY),
                Flow.instructions("DIST", 2)
                        .appoint(4, NEW, "SUPB")
                        .instruction(
                                5, "HH02", ONE, "20260301", "DCA|20260101|20260101|COLA", "DCA|20260101|20260620|COLB")
                        .instruction(6, "HH07", TWO, "20260101", "LLF|20260101|DIST|100"),
                refresh(Flow.instructions("DIST", 3), "7|HH08", Flow.registration("SUPA")),
                Flow.of("D0297001", "X|SUPA").add("44C|1", "45C|1|" + ONE + "|2__CSUPA001|20260614"),
                Flow.of("D0354001", "X|SUPA").add("13I|1", "14I|1|" + ONE + "|20260614||"),
                Flow.of("D0354001", "G|CAPG").add("13I|1", "14I|1|" + TWO + "|20260614||"),
                SmallMarket.usualData(),
                sample("D0380"),
                sample("D0375"),
                sample("D0391")));
        return flows;
    }

    /** For {@link Nhh}, once it has an MDD agent. */
    static List<Flow> nonHalfHourly() {
        List<Flow> flows = new ArrayList<>(common());
        flows.forEach(flow -> flow.to("B|AGGR"));
        flows.addAll(List.of(
                Nhh.instructions(1).instruction(1, "NH01", ONE, "20260101", Nhh.registration("SUPA")),
                Nhh.fromCollector("COLA", 1).instruction(1, "NH09", ONE, "20260101", Nhh.view("SUPA")),
                refresh(Nhh.instructions(2), "2|NH08", Nhh.registration("SUPA"))));
        return flows;
    }

    private static List<Flow> common() {
        return List.of(
                Mdd.complete(
                        10,
                        "MCD|H|Novel|20260401|",
                        "CTC|20260329|010000|020000",
                        "PST|SF|20260615|20260714|20260703|20260707",
                        "MAP|DIST|A distributor|",
                        "MPR|R|19960401||12|AB1 2CD",
                        "GSG|_C|Capital",
                        "GGD|DIST|R|19960401|19980401|",
                        "PAA|DIST|P|19960401|19980401|20301231",
                        "IAA|CAPG|G|19960401|19980401|",
                        "LLF|DIST|R|19960401|100|General|A|19960401|",
                        "SCE|0393|Unrestricted|19960401||I"),
                Mdd.incremental(
                        11,
                        10,
                        "MAP|1|SUPC|A Supplier|",
                        "MPR|1|X|20260101|||AB1 2CD",
                        "LLF|2|DIST|R|19960401|100|Renamed|A|19960401|"),
                sample("D0153"),
                Flow.of("D0151001", "X|SUPA").add("297|" + ONE + "|20260101|LC|", "300|20260630"));
    }

    private static Flow refresh(Flow file, String numberAndType, String[] registration) {
        file.add("ZIN|" + numberAndType + "||R|DIST", "ISD|20260101");
        Stream.of(ONE, TWO, SmallMarket.THREE)
                .forEach(mpan -> file.add("MSH|" + mpan).add(registration));
        return file;
    }

    private static Flow sample(String flow) {
        return Sample.of(flow).file();
    }
}
