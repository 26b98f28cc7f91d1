package hhda.ui.runs;

import hhda.aggregation.RunFinding;
import hhda.aggregation.check.DayAmongRecent;
import hhda.market.Mpan;
import hhda.market.Progress;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.standing.StandingRow;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.workspace.CheckService;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** One run's findings: which is chosen, what lies behind it, and what can be done about it. */
final class FindingsModel {
    final ObjectProperty<Optional<RunFinding>> chosen = new SimpleObjectProperty<>(Optional.empty());
    /** The chart's lines, in kWh by period. There are none unless the chosen finding is about a Metering System with data. */
    final ObjectProperty<Map<String, List<BigDecimal>>> lines = new SimpleObjectProperty<>(Map.of());

    private final CheckService checks;
    private final LocalDate day;
    private final long knownAt;
    private final List<RunFinding> findings;
    private final LatestRead charts;

    FindingsModel(ModelContext context, LocalDate day, long knownAt, List<RunFinding> findings) {

        this.checks = context.workspace().checks();
        this.day = day;
        this.knownAt = knownAt;
        this.findings = findings;
        this.charts = new LatestRead(context);
    }

    /** The largest finding that holds the run, or failing that the largest. */
    Optional<RunFinding> mostPressing() {
        return findings.stream()
                .filter(RunFinding::isOpenStop)
                .findFirst()
                .or(() -> findings.stream().findFirst());
    }

    void choose(RunFinding finding) {
        chosen.set(Optional.of(finding));
        lines.set(Map.of());
        Mpan mpan = finding.cause().mpan();
        if (mpan == null) {
            charts.abandon();
        } else {
            charts.run(() -> linesOf(checks.dayAmongRecent(mpan, day, knownAt)), lines::set);
        }
    }

    /** The day itself, and for each period the middle and the highest of the recent days' values. */
    private static Map<String, List<BigDecimal>> linesOf(DayAmongRecent days) {
        Map<String, List<BigDecimal>> lines = new LinkedHashMap<>();
        List<Long> own = days.whByDay().getOrDefault(days.day(), List.of());
        Collection<List<Long>> recent = days.whByDay().headMap(days.day()).values();
        if (own.isEmpty() && recent.isEmpty()) {
            return lines;
        }
        lines.put("This day", own.stream().map(FindingsModel::kwh).toList());
        List<List<Long>> byPeriod = IntStream.range(0, SettlementDay.MAX_PERIODS)
                .mapToObj(index -> recent.stream()
                        .filter(values -> index < values.size())
                        .map(values -> values.get(index))
                        .sorted()
                        .toList())
                .filter(values -> !values.isEmpty())
                .toList();
        if (!byPeriod.isEmpty()) {
            lines.put(
                    "Usual",
                    byPeriod.stream()
                            .map(values -> kwh(values.get(values.size() / 2)))
                            .toList());
            lines.put(
                    "Highest lately",
                    byPeriod.stream()
                            .map(values -> kwh(values.get(values.size() - 1)))
                            .toList());
        }
        return lines;
    }

    private static BigDecimal kwh(long wh) {
        return BigDecimal.valueOf(wh, 3);
    }

    /** The open findings of the same check, which can be accepted together. */
    List<RunFinding> openLike(RunFinding finding) {
        return findings.stream()
                .filter(other -> other.type() == finding.type() && other.acceptance() == null)
                .toList();
    }

    /** Whether it comes from values that one collector sent in one file. */
    static boolean isFromData(RunFinding finding) {
        return finding.cause().file() != null && finding.cause().collector() != null;
    }

    /** Where the standing data that would put it right is loaded or keyed, if any would. */
    static Optional<Place> standingDataFor(RunFinding finding) {
        return switch (finding.type()) {
            case NO_LOSS_FACTOR -> Optional.of(new Place.LossFactors());
            case EXCLUDED, CHANGED_FLOW, ALLOCATION_UNUSED -> Optional.of(new Place.Top(RailSection.STANDING));
            default -> Optional.empty();
        };
    }

    Function<Progress, String> accept(List<RunFinding> which, String reason) {
        return progress -> Words.count(checks.accept(day, which, reason), "finding") + " accepted.";
    }

    Function<Progress, String> reopen(RunFinding finding, String reason) {
        return progress -> Words.count(checks.reopen(day, List.of(finding), reason), "finding") + " reopened.";
    }

    Function<Progress, String> query(RunFinding finding, String question) {
        return progress -> checks.queryCollector(day, finding, question).name() + " is in the outbox.";
    }

    /** With no figure typed, the one that is held is confirmed. */
    Function<Progress, String> setDefaultEac(RunFinding finding, String mwh, String again, String reason) {
        return progress -> {
            StandingRow held = checks.defaultEac(finding.key().subject(), day);
            boolean confirming = mwh.isBlank() && again.isBlank();
            return confirming
                    ? checks.confirmDefaultEac(held, reason)
                    : checks.replaceDefaultEac(held, mwh, again, reason);
        };
    }
}
