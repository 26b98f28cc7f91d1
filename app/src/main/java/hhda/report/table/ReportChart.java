package hhda.report.table;

import hhda.market.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.SortedMap;

/** A picture of a report's figures, described once for the window and the PDF to draw. */
public sealed interface ReportChart {
    String title();

    /** What a line runs over. A position on it is a day since 1970, or a Settlement Period. */
    enum Axis {
        DAYS,
        PERIODS;

        private static final int MOST_TICKS = 7;

        public String label(long position) {
            return this == DAYS ? Dates.show(LocalDate.ofEpochDay(position)) : Long.toString(position);
        }

        /** The distance between labels at which they do not crowd. */
        public long step(long first, long last) {
            return Math.max(1, (last - first + MOST_TICKS - 1) / MOST_TICKS);
        }
    }

    record Line(String name, SortedMap<Long, BigDecimal> points) {}

    /** A value to draw across the chart, such as a standard. */
    record Threshold(String name, BigDecimal value) {}

    /** There is at least one line, and each has a point. */
    record Lines(String title, Axis axis, ChartScale scale, List<Line> lines, List<Threshold> thresholds)
            implements ReportChart {
        /** More than this cannot be told apart. */
        public static final int MOST = 6;

        private static final int MOST_MARKED = 62;

        /** A single position gets room on each side. */
        public long first() {
            LongSummaryStatistics positions = positions();
            return positions.getMin() == positions.getMax() ? positions.getMin() - 1 : positions.getMin();
        }

        public long last() {
            LongSummaryStatistics positions = positions();
            return positions.getMin() == positions.getMax() ? positions.getMax() + 1 : positions.getMax();
        }

        private LongSummaryStatistics positions() {
            return lines.stream()
                    .flatMap(line -> line.points().keySet().stream())
                    .mapToLong(Long::longValue)
                    .summaryStatistics();
        }

        /** Marks show which positions have a value, until they are so many that they hide the line. */
        public boolean marksPointsOf(Line line) {
            return line.points().size() <= MOST_MARKED;
        }
    }

    record Bar(String name, BigDecimal value) {}

    /**
     * Bars from zero.
     *
     * @param full the value of a bar that takes the whole width
     */
    record Bars(String title, BigDecimal full, List<Bar> bars) implements ReportChart {
        /** More than this would crowd the rows out. */
        public static final int MOST = 7;

        /** From 0 to 1. */
        public double lengthOf(Bar bar) {
            return bar.value().doubleValue() / full.doubleValue();
        }
    }
}
