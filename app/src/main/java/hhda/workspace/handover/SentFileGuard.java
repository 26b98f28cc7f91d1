package hhda.workspace.handover;

import hhda.market.DateRange;
import hhda.store.StoredFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Decides whether a file that a Supplier was once sent may go in its hand-over. A D0235 can name another Supplier, and a
 * registration can be corrected after a run. It goes by what the file holds, so that it guards any flow or notice.
 */
final class SentFileGuard {
    /** They hold only the Supplier's own totals, and are most of what is sent, so they are not read. */
    private static final Set<String> TOTALS = Set.of("D0040", "D0298", "D0376", "D0378");

    /** The D0235 record that names both the registered Supplier and the one in the data. */
    private static final String INCORRECT_SUPPLIER = "00A|";

    private static final Pattern MPAN = Pattern.compile("(?<![0-9])[0-9]{13}(?![0-9])");

    private final StoredFiles storage;
    private final RegisteredDaysStore days;
    private final Set<String> mpansRequested;
    private final Map<LocalDate, Boolean> hasAnySystem = new HashMap<>();

    SentFileGuard(StoredFiles storage, RegisteredDaysStore days, Set<String> mpansRequested) {
        this.storage = storage;
        this.days = days;
        this.mpansRequested = mpansRequested;
    }

    /** False for a run of a day on which the Supplier has no Metering System. This needs no stored copy. */
    boolean allowsDayOf(FlowFileStore.Sent file) {
        LocalDate day = file.day();
        return day == null
                || hasAnySystem.computeIfAbsent(
                        day, key -> days.within(DateRange.on(key)).isPresent());
    }

    boolean allowsContentOf(FlowFileStore.Sent file) throws IOException {
        if (TOTALS.contains(file.flow())) {
            return true;
        }
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(storage.open(file.stored(), null), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (line.startsWith(INCORRECT_SUPPLIER) || !hasOnlyOwnSystems(file, line)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasOnlyOwnSystems(FlowFileStore.Sent file, String line) {
        Matcher mpans = MPAN.matcher(line);
        while (mpans.find()) {
            if (!mayName(file, mpans.group())) {
                return false;
            }
        }
        return true;
    }

    /** A run's file is about one day. An answer may also repeat what the Supplier itself asked. */
    private boolean mayName(FlowFileStore.Sent file, String mpan) {
        LocalDate day = file.day();
        if (day != null) {
            return days.has(Long.parseLong(mpan), DateRange.on(day));
        }
        return mpansRequested.contains(mpan) || days.has(Long.parseLong(mpan), DateRange.ALWAYS);
    }
}
