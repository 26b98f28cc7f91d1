package hhda.report.table;

import hhda.aggregation.EnergyBalance;
import hhda.aggregation.RunFinding;
import hhda.aggregation.RunScope;
import hhda.market.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The columns of the checks' findings and of a run's energy balance. Their keys are a public interface. */
public final class CheckListings {
    /** A finding with the run that it was found in. */
    public record Row(RunScope scope, RunFinding finding) {}

    public static final List<ReportColumn<Row>> FINDINGS = List.of(
            ReportColumn.of("date", "Settlement Day", row -> row.scope().day().date()),
            ReportColumn.of("code", "Code", row -> row.scope().code()),
            ReportColumn.of("check", "Check", row -> Words.key(row.finding().type())),
            ReportColumn.of("severity", "Severity", row -> row.finding().type().severity()),
            ReportColumn.of("gsp", "GSP Group", row -> row.finding().cause().gspGroup()),
            ReportColumn.of("supplier", "Supplier", row -> row.finding().cause().supplier()),
            ReportColumn.of("mpan", "MPAN", row -> row.finding().cause().mpan()),
            ReportColumn.number("mwh", "MWh at stake", row -> row.finding().mwh()),
            ReportColumn.of("message", "What was found", row -> row.finding().messageAndAdvice()),
            ReportColumn.number("file", "File", row -> row.finding().cause().file()));

    /** A run's own findings, with who accepted each. */
    public static final List<ReportColumn<Row>> KEPT_FINDINGS = Stream.concat(
                    FINDINGS.stream(),
                    Stream.of(
                            acceptance("acceptedBy", "Accepted by", RunFinding.Acceptance::user),
                            acceptance("acceptedAt", "Accepted at", RunFinding.Acceptance::time),
                            acceptance("reason", "Explanation", RunFinding.Acceptance::reason)))
            .toList();

    public static final List<ReportColumn<EnergyBalance.Line>> BALANCE = List.of(
            ReportColumn.of("item", "Item", line -> new KeyedLabel(line.key(), line.title())),
            ReportColumn.number("mwh", "MWh", EnergyBalance.Line::mwh));

    private CheckListings() {}

    public static List<Row> rows(RunScope scope, List<RunFinding> findings) {
        return findings.stream().map(finding -> new Row(scope, finding)).toList();
    }

    private static ReportColumn<Row> acceptance(
            String key, String title, Function<RunFinding.Acceptance, Object> part) {
        return ReportColumn.of(key, title, row -> {
            RunFinding.Acceptance acceptance = row.finding().acceptance();
            return acceptance == null ? null : part.apply(acceptance);
        });
    }
}
