package hhda.report.table;

import hhda.aggregation.performance.PerformanceField;
import hhda.aggregation.performance.PerformanceGroup;
import hhda.market.Words;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The columns and the chart of settlement performance, which its report and its screen share. */
public final class PerformanceListings {
    public static final List<ReportColumn<PerformanceGroup>> FIGURES = List.of(
            ReportColumn.number("days", "Days", group -> group.byDay().size()),
            ReportColumn.number(
                    "actualMwh", "Actual (MWh)", group -> group.energy().actualMwh()),
            ReportColumn.number(
                    "estimatedMwh", "Estimated (MWh)", group -> group.energy().estimatedMwh()),
            ReportColumn.number(
                    "percentActual", "Actual (%)", group -> group.energy().percentActual()),
            ReportColumn.number("standardPercent", "Standard (%)", PerformanceGroup::standardPercent),
            ReportColumn.number("shortfallMwh", "Short by (MWh)", PerformanceGroup::shortfallMwh));

    /** Those below their standard, and then the rest, each with the lowest share first. A group with no energy comes last. */
    public static final Comparator<PerformanceGroup> WORST_FIRST = Comparator.comparing(
                    (PerformanceGroup group) -> !group.isBelowStandard())
            .thenComparing(group -> group.energy().percentActual(), Comparator.nullsLast(Comparator.naturalOrder()));

    private PerformanceListings() {}

    public static ReportColumn<PerformanceGroup> column(PerformanceField field) {
        return switch (field) {
            case SUPPLIER -> plain("supplier", field);
            case COLLECTOR -> plain("collector", field);
            case GSP_GROUP -> plain("gspGroup", field);
            case MEASUREMENT_CLASS -> plain("measurementClass", field);
            case CODE -> plain("code", field);
            case SITE_SIZE -> labelled("size", field);
            case MONTH -> labelled("month", field);
            case DAY -> ReportColumn.of("date", field.title(), group -> LocalDate.parse(group.value(field)));
        };
    }

    private static ReportColumn<PerformanceGroup> plain(String key, PerformanceField field) {
        return ReportColumn.of(key, field.title(), group -> group.value(field));
    }

    private static ReportColumn<PerformanceGroup> labelled(String key, PerformanceField field) {
        return ReportColumn.of(
                key, field.title(), group -> new KeyedLabel(group.value(field), field.show(group.value(field))));
    }

    /** A line for each group over the days, against its standard. Of too many it takes the worst. Empty if none has energy. */
    public static Optional<ReportChart> chart(List<PerformanceGroup> groups) {
        List<PerformanceGroup> measured =
                groups.stream().filter(group -> !line(group).points().isEmpty()).toList();
        if (measured.isEmpty()) {
            return Optional.empty();
        }
        String title = "Energy on actual data (%)";
        List<PerformanceGroup> drawn = measured;
        if (measured.size() > ReportChart.Lines.MOST) {
            title += ": the worst " + ReportChart.Lines.MOST + " of " + Words.number(measured.size());
            drawn = measured.stream()
                    .sorted(WORST_FIRST)
                    .limit(ReportChart.Lines.MOST)
                    .toList();
        }
        List<ReportChart.Line> lines =
                drawn.stream().map(PerformanceListings::line).toList();
        List<ReportChart.Threshold> standards = standards(drawn);
        List<BigDecimal> values = Stream.concat(
                        lines.stream().flatMap(line -> line.points().values().stream()),
                        standards.stream().map(ReportChart.Threshold::value))
                .toList();
        return Optional.of(new ReportChart.Lines(
                title, ReportChart.Axis.DAYS, ChartScale.ofPercentages(values), lines, standards));
    }

    private static ReportChart.Line line(PerformanceGroup group) {
        SortedMap<Long, BigDecimal> points = new TreeMap<>();
        group.byDay().forEach((day, energy) -> {
            BigDecimal percent = energy.percentActual();
            if (percent != null) {
                points.put(day.toEpochDay(), percent);
            }
        });
        return new ReportChart.Line(group.title(), points);
    }

    private static List<ReportChart.Threshold> standards(List<PerformanceGroup> groups) {
        SortedMap<BigDecimal, Set<String>> sizesByPercent = new TreeMap<>(Comparator.reverseOrder());
        groups.stream().flatMap(group -> group.standards().stream()).forEach(standard -> {
            if (standard.percent() != null) {
                sizesByPercent
                        .computeIfAbsent(standard.percent(), first -> new TreeSet<>())
                        .add(standard.size().title());
            }
        });
        return sizesByPercent.entrySet().stream()
                .map(each -> new ReportChart.Threshold(
                        each.getKey() + "% standard: " + String.join(", ", each.getValue()), each.getKey()))
                .toList();
    }
}
