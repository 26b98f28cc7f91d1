package hhda.training.drill;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.ExceptionType;
import hhda.market.Direction;
import hhda.market.GspGroup;
import hhda.market.MarketRole;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.registration.history.RelationshipType;
import hhda.workspace.RunService;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One drill for each of a run's exceptions. Site 1 is always in order, and site 2 is the trouble. */
final class RunDrills {
    private static final String THE_COLLECTOR = "the collector";
    private static final String OTHER_COLLECTOR = "COL2";
    private static final Reading USUAL = new Reading(DrillMarket.COLLECTOR, Direction.IMPORT, DrillMarket.SUPPLIER);

    /** Who sends a day's data, and what it says of itself. */
    private record Reading(String collector, Direction direction, String supplier) {}

    private RunDrills() {}

    static List<Drill> all() {
        return List.of(
                drill(
                        ExceptionType.NOT_EXPECTED,
                        "Not expected",
                        "Data has come for a site that we do not hold.",
                        DrillMarket.THE_AGENT,
                        "You are appointed to that site, and our instruction was held up. We have sent it now.",
                        out -> meter(out, 2, 2, USUAL),
                        out -> out.send(2, 2, out.appoint(2))),
                corrected(
                        ExceptionType.WRONG_COLLECTOR,
                        "Wrong collector",
                        "A site's data comes from a collector who is not its own.",
                        "COL2 has been the collector all along. We have sent the correction.",
                        new Reading(OTHER_COLLECTOR, Direction.IMPORT, DrillMarket.SUPPLIER),
                        RelationshipType.DCA,
                        DrillMarket.COLLECTOR,
                        OTHER_COLLECTOR),
                drill(
                        ExceptionType.MISSING,
                        "Missing data",
                        "An energised site has no data, so it will be defaulted.",
                        THE_COLLECTOR,
                        "We could not reach the meter overnight. We have read it now, and sent the day.",
                        out -> out.send(2, 2, out.appoint(2)),
                        out -> meter(out, 2, 2, USUAL)),
                corrected(
                        ExceptionType.DE_ENERGISED,
                        "De-energised",
                        "A de-energised site is drawing energy.",
                        "The site was never de-energised. We have sent the correction.",
                        USUAL,
                        RelationshipType.EST,
                        "D",
                        "E"),
                drill(
                        ExceptionType.WRONG_SUPPLIER,
                        "Wrong Supplier",
                        "A site's data names a Supplier who is not its own.",
                        THE_COLLECTOR,
                        "Our records had the wrong Supplier. We have sent the day again.",
                        out -> {
                            out.send(2, 2, out.appoint(2));
                            meter(out, 2, 2, new Reading(DrillMarket.COLLECTOR, Direction.IMPORT, "SUP2"));
                        },
                        out -> meter(out, 3, 2, USUAL)),
                corrected(
                        ExceptionType.DIRECTION,
                        "Wrong direction",
                        "A site that is registered as import is sending export.",
                        "It is a generator, and we gave it an import loss factor class. We have sent the correction.",
                        new Reading(DrillMarket.COLLECTOR, Direction.EXPORT, DrillMarket.SUPPLIER),
                        RelationshipType.LLF,
                        DrillMarket.AGENT + "/" + DrillMarket.IMPORT_CLASS,
                        DrillMarket.AGENT + "/" + DrillMarket.EXPORT_CLASS));
    }

    /** The data is right, and one of the service's details is wrong. */
    private static Drill corrected(
            ExceptionType check,
            String title,
            String situation,
            String reply,
            Reading reading,
            RelationshipType type,
            String wrong,
            String right) {
        return drill(
                check,
                title,
                situation,
                DrillMarket.THE_AGENT,
                reply,
                out -> {
                    out.send(2, 2, out.appoint(2, out.detail(type, wrong)));
                    meter(out, 2, 2, reading);
                },
                out -> out.send(
                        3,
                        3,
                        DrillMarket.change(
                                DrillMarket.site(2),
                                out.register(out.detail(type, wrong)),
                                out.register(out.detail(type, right)))));
    }

    private static Drill drill(
            ExceptionType check,
            String title,
            String situation,
            String whom,
            String reply,
            Consumer<DrillMarket> mess,
            Consumer<DrillMarket> cure) {
        return new Drill(
                Words.key(check),
                Drill.Topic.RUNS,
                title,
                situation,
                "Run the Settlement Day on offer, have the cause of its exception put right, and run it again with none.",
                List.of(
                        "On Runs, press Run.",
                        "Look at the run's exceptions, and follow the MPAN to see what we hold.",
                        "Ring " + whom + ".",
                        "Run the same day again."),
                out -> {
                    lossFactors(out);
                    out.send(1, 1, out.appoint(1));
                    meter(out, 1, 1, USUAL);
                    mess.accept(out);
                },
                new Drill.Call(
                        whom,
                        out -> exceptions(out).flatMap(List::stream).anyMatch(each -> each.check() == check),
                        "Which site, and what is wrong with it? Run the day first, and ring again when you have an exception to tell us about.",
                        reply,
                        cure),
                out -> exceptions(out).anyMatch(List::isEmpty));
    }

    /** The exceptions of each finished run that covered the drill's sites on its day. */
    private static Stream<List<ExceptionRecord>> exceptions(DrillMarket out) {
        RunService service = out.workspace().runs();
        return service.list().all().stream()
                .filter(run -> run.counts() != null
                        && run.scope().day().date().equals(out.day())
                        && (run.scope().gspGroups().isEmpty()
                                || run.scope().gspGroups().contains(new GspGroup(DrillMarket.GSP_GROUP))))
                .map(run -> service.exceptions(run.number()).all());
    }

    private static void meter(DrillMarket out, int serial, int site, Reading reading) {
        out.deliver(
                "D0036_" + reading.collector() + "_" + serial,
                out.post(MarketRole.HHDC, reading.collector()).flow("D0036", serial, flow -> {
                    flow.record(
                                    "101",
                                    DrillMarket.site(site),
                                    reading.direction().quantity(),
                                    reading.supplier())
                            .record("102", out.day());
                    // A plain hump in the middle of the day, so that the chart has something to show.
                    IntStream.range(0, new SettlementDay(out.day()).periods())
                            .forEach(period ->
                                    flow.record("103", "A", 20 * site + 3 * Math.max(0, 12 - Math.abs(period - 25))));
                }));
    }

    private static void lossFactors(DrillMarket out) {
        out.deliver(
                "D0265_" + DrillMarket.AGENT,
                out.post(MarketRole.DISTRIBUTOR, DrillMarket.AGENT).flow("D0265", 1, flow -> {
                    flow.record("DIS", DrillMarket.AGENT);
                    for (String id : List.of(DrillMarket.IMPORT_CLASS, "105", "107", DrillMarket.EXPORT_CLASS)) {
                        flow.record("LLF", id).record("SDT", out.day());
                        IntStream.rangeClosed(1, new SettlementDay(out.day()).periods())
                                .forEach(period -> flow.record("SPL", period, new BigDecimal("1.050")));
                    }
                }));
    }
}
