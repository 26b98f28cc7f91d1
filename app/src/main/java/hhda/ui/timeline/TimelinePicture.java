package hhda.ui.timeline;

import hhda.market.DateRange;
import hhda.ui.kit.widget.StatusTone;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What a timeline draws.
 *
 * @param served the days of our appointments; all others are shaded
 * @param boundaries the starts of registrations, which run through the lanes that belong to them
 */
public record TimelinePicture(
        List<Lane> lanes, List<Marker> markers, List<DateRange> served, List<LocalDate> boundaries) {
    public static final TimelinePicture EMPTY = new TimelinePicture(List.of(), List.of(), List.of(), List.of());

    public record Lane(String title, boolean ofRegistration, List<Bar> bars) {
        Optional<Bar> on(LocalDate day) {
            return bars.stream().filter(bar -> bar.days().contains(day)).reduce((earlier, later) -> later);
        }
    }

    /** How a bar stands out. Each has a sign as well as a colour. */
    public enum Mark {
        NONE(""),
        CHOSEN(""),
        ADDED("+ "),
        REMOVED("− "),
        AT_FAULT("! "),
        DISAGREES("≠ ");

        final String sign;

        Mark(String sign) {
            this.sign = sign;
        }
    }

    /** A stretch of days with one value. The action is given the day on which it was chosen. */
    public record Bar(
            DateRange days, String text, String description, String style, Mark mark, Consumer<LocalDate> action) {}

    /**
     * An instruction, on the axis at its Significant Date.
     *
     * @param framed whether fitting must bring it into view; a refresh's date can be years before all else
     */
    public record Marker(
            LocalDate day,
            String text,
            String description,
            StatusTone tone,
            boolean framed,
            boolean chosen,
            Runnable action) {}

    public TimelinePicture with(List<Marker> instructions) {
        return new TimelinePicture(lanes, instructions, served, boundaries);
    }

    public TimelinePicture and(List<Lane> more) {
        return new TimelinePicture(Stream.concat(lanes.stream(), more.stream()).toList(), markers, served, boundaries);
    }

    /** Every start and end, and today as well if we are still appointed. */
    DateRange extent(LocalDate today) {
        List<LocalDate> days = new ArrayList<>();
        for (Lane lane : lanes) {
            for (Bar bar : lane.bars()) {
                days.add(bar.days().from());
                if (bar.days().end() != null) {
                    days.add(bar.days().to());
                }
            }
        }
        markers.stream().filter(Marker::framed).map(Marker::day).forEach(days::add);
        if (served.stream().anyMatch(range -> range.end() == null)) {
            days.add(today);
        }
        days.sort(Comparator.naturalOrder());
        return days.isEmpty() ? DateRange.on(today) : new DateRange(days.get(0), days.get(days.size() - 1));
    }

    /** The days between our appointments, and before and after them. */
    List<DateRange> unserved() {
        List<DateRange> gaps = new ArrayList<>();
        LocalDate from = LocalDate.MIN;
        for (DateRange range : served) {
            if (from.isBefore(range.from())) {
                gaps.add(new DateRange(from, range.from().minusDays(1)));
            }
            if (range.end() == null) {
                return gaps;
            }
            from = range.to().plusDays(1);
        }
        gaps.add(new DateRange(from, LocalDate.MAX));
        return gaps;
    }
}
