package hhda.testing;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A non half hourly workspace on the bench's MDD, with SSC 0393 (regime 00001) and 0151 (00043 and 00210), and profile classes 1 and 2. */
public final class Nhh {
    public static final String ONE = Flow.mpan(12, 1);
    public static final String TWO = Flow.mpan(12, 2);
    public static final String THREE = Flow.mpan(12, 3);

    private Nhh() {}

    public static Bench bench(Path scratch) {
        Bench bench = new Bench(scratch);
        bench.ok("init", "--participant", "AGGR", "--market", "nhh");
        String roles = Stream.of(
                        "AGGR,B,",
                        "DIST,R,12",
                        "OTHR,R,13",
                        "DIST,P,",
                        "OTHR,P,",
                        "SUPA,X,",
                        "SUPB,X,",
                        "COLA,D,",
                        "COLB,D,",
                        "HHDC,C,")
                .map(row -> row.substring(0, 7) + "01/04/1996,," + row.substring(7) + "\n")
                .collect(Collectors.joining());
        bench.ok(
                "receive",
                bench.file("roles.csv", Bench.ROLES + roles).toString(),
                bench.file("classes.csv", Bench.CLASSES + "DIST,100,01/04/1996,A,A,\nDIST,200,01/04/1996,B,A,\n")
                        .toString(),
                bench.file(
                                "pc.csv",
                                "Profile Class ID,Effective From Settlement Date (PCLA),Profile Class Description,Effective To Settlement Date (PCLA)\n1,01/04/1996,One,\n2,01/04/1996,Two,\n")
                        .toString(),
                // As a spreadsheet would leave them, without their leading zeros.
                bench.file(
                                "ssc.csv",
                                "Standard Settlement Configuration ID,Effective From Settlement Date (SSC),Effective To Settlement Date (SSC),Standard Settlement Configuration Description\n"
                                        + "393,01/04/1996,,One rate\n151,01/04/1996,,Two rates\n")
                        .toString(),
                bench.file(
                                "mr.csv",
                                "Standard Settlement Configuration ID,Time Pattern Regime ID\n393,1\n151,43\n151,210\n")
                        .toString());
        return bench;
    }

    public static Flow instructions(int sequence) {
        return Flow.instructions("DIST", sequence).to("B|AGGR");
    }

    public static Flow fromCollector(String collector, int sequence) {
        return Flow.of("D0019001", "D|" + collector).to("B|AGGR").add("ZPI|" + sequence);
    }

    /** All that goes with an appointment from 1 January 2026. */
    public static String[] registration(String supplier) {
        return Stream.concat(
                        Stream.of(Flow.registration(supplier))
                                .map(record -> record.startsWith("MCL") ? "MCL|20260101|20260101|A" : record),
                        Stream.of("PSS|20260101|20260101|1|0393"))
                .toArray(String[]::new);
    }

    /** A collector's whole view from 1 January 2026: an advance to 31 March, and then an EAC. */
    public static String[] view(String supplier) {
        return new String[] {
            "AAH|20260101|20260331",
            "AAD|00001|3000.0",
            "EAH|20260401",
            "EAD|00001|3100.5",
            "REG|20260101|" + supplier,
            "PSC|20260101|1|0393",
            "IMC|20260101|A",
            "GSP|20260101|_C",
            "IES|20260101|E"
        };
    }
}
