package hhda.flow.inspect;

import hhda.flow.FileFault;
import hhda.flow.FlowSource;
import hhda.flow.LineReader;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowCatalogue;
import hhda.flow.layout.RecordGroup;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Checks, pages, searches and lists any file. Each question streams it from the start, so its size does not matter.
 *
 * @param userChecksum whether a user-format checksum is checked
 * @param revealed whether passwords and PINs are shown
 */
public record FlowInspector(FlowSource source, FlowCatalogue catalogue, boolean userChecksum, boolean revealed) {
    /** Enough lines either side of a page to complete the days that its edges cut. */
    private static final int MARGIN = 4 * SettlementDay.MAX_PERIODS;

    public static FlowInspector of(FlowSource source) {
        return new FlowInspector(source, FlowCatalogue.builtIn(), true, false);
    }

    public FlowInspector revealing(boolean secrets) {
        return new FlowInspector(source, catalogue, userChecksum, secrets);
    }

    public InspectionResult check(Progress progress) {
        List<FileFault> listed = new ArrayList<>();
        long[] count = {0};
        RecordScanner walk = walk("Checking", progress, step -> true, fault -> {
            if (count[0]++ < InspectionResult.MAX_LISTED) {
                listed.add(fault);
            }
        });
        listed.sort(Comparator.comparingLong(FileFault::line));
        return new InspectionResult(
                walk.header,
                walk.layout,
                walk.records,
                List.copyOf(listed),
                count[0],
                List.copyOf(walk.warnings),
                walk.hasSecrets);
    }

    public RecordPage page(long first, Progress progress) {
        long end = first + RecordPage.LINES;
        List<FlowRecord> near = new ArrayList<>();
        List<FileFault> faults = new ArrayList<>();
        walk(
                "Reading",
                progress,
                step -> {
                    if (step.line() >= first - MARGIN) {
                        near.add(step.entry());
                    }
                    return step.line() < end + MARGIN;
                },
                fault -> {
                    if (fault.line() >= first && fault.line() < end) {
                        faults.add(fault);
                    }
                });
        return new RecordPage(
                first,
                near.stream()
                        .filter(entry -> entry.line() >= first && entry.line() < end)
                        .toList(),
                near.stream().anyMatch(entry -> entry.line() >= end),
                List.copyOf(faults),
                DayProfile.of(near));
    }

    /** The next line that holds some text, or whose group or an item is so named. It goes round to the top. */
    public OptionalLong find(String text, long after, Progress progress) {
        String wanted = text.toLowerCase(Locale.ROOT);
        String asWritten = asWritten(text).orElse(wanted);
        IdentityHashMap<RecordGroup, Boolean> named = new IdentityHashMap<>();
        Function<RecordGroup, Boolean> isNamed = group -> Stream.concat(
                        Stream.of(group.name()), group.items().stream().map(DataItem::name))
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains(wanted));
        long[] found = {0};
        walk(
                "Searching",
                progress,
                step -> {
                    RecordGroup group = step.group();
                    if ((found[0] == 0 || step.line() > after)
                            && ((group != null && named.computeIfAbsent(group, isNamed))
                                    || holds(step.text().toLowerCase(Locale.ROOT), wanted, asWritten))) {
                        found[0] = step.line();
                    }
                    return found[0] <= after;
                },
                fault -> {});
        return found[0] == 0 ? OptionalLong.empty() : OptionalLong.of(found[0]);
    }

    private static boolean holds(String line, String typed, String asWritten) {
        return line.contains(typed) || line.contains(asWritten);
    }

    /** A typed date or MPAN, as a flow would have it. */
    private static Optional<String> asWritten(String typed) {
        Optional<LocalDate> date = Dates.tryParse(typed);
        if (date.isPresent()) {
            return Optional.of(DateTimeFormatter.BASIC_ISO_DATE.format(date.get()));
        }
        String digits = Mpan.unspaced(typed);
        return digits.matches("[0-9]{13}") ? Optional.of(digits) : Optional.empty();
    }

    public void forEach(Progress progress, Consumer<FlowRecord> action) {
        walk(
                "Reading",
                progress,
                step -> {
                    action.accept(step.entry());
                    return true;
                },
                fault -> {});
    }

    private RecordScanner walk(
            String doing, Progress progress, Predicate<RecordScanner> goOn, Consumer<FileFault> onFault) {
        try (InputStream in = source.opener().open();
                LineReader lines = new LineReader(metered(in, doing, progress))) {
            RecordScanner walk = new RecordScanner(lines, this);
            boolean more = true;
            while (more) {
                more = walk.next() && goOn.test(walk);
                walk.faults.forEach(onFault);
            }
            return walk;
        } catch (IOException e) {
            throw FlowSource.unreadable(source.name(), e);
        }
    }

    private InputStream metered(InputStream bytes, String doing, Progress progress) {
        return new FilterInputStream(bytes) {
            private long count;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int read = super.read(into, offset, length);
                count += Math.max(0, read);
                progress.at(doing, Math.min(1, count / (source.size() + 1.0)));
                return read;
            }
        };
    }
}
