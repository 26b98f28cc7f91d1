package hhda.ui.standing;

import hhda.ledger.LedgerEntry;
import hhda.market.Dates;
import hhda.market.MarketRole;
import hhda.market.Progress;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.standing.ClockChanges;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import hhda.standing.keying.StandingEdit;
import hhda.standing.keying.StandingRowWithOrigin;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.workspace.StandingDataService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What the Tables tab shows and does. */
final class TablesModel {
    final ObjectProperty<StandingKind> kind = new SimpleObjectProperty<>(StandingKind.PARTICIPANT);
    final StringProperty search = new SimpleStringProperty("");
    final ObjectProperty<Optional<MarketRole>> role = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<StandingRow>> chosen = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Map<StandingKind, Integer>> counts = new SimpleObjectProperty<>(Map.of());
    final ObjectProperty<List<String>> clockDisputes = new SimpleObjectProperty<>(List.of());
    final StringProperty version = new SimpleStringProperty("");

    private final ModelContext context;
    private final StandingDataService standing;
    private final LatestRead fetch;

    private record Overview(Map<StandingKind, Integer> counts, List<String> clockDisputes, long version) {}

    TablesModel(ModelContext context) {
        this.context = context;
        this.standing = context.workspace().standing();
        this.fetch = new LatestRead(context);
        kind.addListener((property, before, now) -> search.set(""));
        for (ObservableValue<?> filter : List.of(kind, search, role)) {
            filter.addListener((property, before, now) -> chosen.set(Optional.empty()));
        }
    }

    void refresh() {
        fetch.run(() -> new Overview(standing.counts(), standing.clockDisputes(), standing.mddVersion()), read -> {
            counts.set(read.counts());
            clockDisputes.set(read.clockDisputes());
            version.set(read.version() == 0 ? "No MDD version is held" : "MDD version " + read.version());
        });
    }

    Supplier<PagedQuery<StandingRowWithOrigin>> listing() {
        StandingKind table = kind.get();
        String text = search.get();
        MarketRole only = role.get().orElse(null);
        return () -> standing.list(table, text, only);
    }

    /** The tables that this workspace's market uses. */
    List<StandingKind> kinds() {
        return StandingKind.usedIn(context.market());
    }

    /** Only a half hourly aggregator applies line loss factors. */
    boolean hasLossFactors() {
        return context.workspace().identity().market().aggregates();
    }

    /** Why nothing can be done to a row, for as long as none is chosen. */
    ObservableValue<Optional<String>> whyNoRow() {
        return chosen.map(row -> row.isPresent() ? Optional.empty() : Optional.of("Choose a row first."));
    }

    Function<Progress, String> key(StandingEdit edit, String reason) {
        return progress -> standing.key(edit, reason);
    }

    void history(StandingRow row, Consumer<List<LedgerEntry>> then) {
        context.worker().read(() -> standing.history(row), then);
    }

    /** What a table is for. */
    String purpose(StandingKind table) {
        int year = context.state().today().getYear();
        return switch (table) {
            case PARTICIPANT -> "The name behind each id. What a participant may do is in Participant roles.";
            case ROLE -> "Who is a Supplier (X), HHDC (C), LDSO (R), SMRA (P), SVAA (G) or MDD agent (U), and when.";
            case AGENT -> "A distributor with no row here is served by the registration agent that has its own id.";
            case PROFILE_CLASS -> "The load profiles that a Metering System can be in.";
            case SSC -> "The standard settlement configurations: the ways in which a meter's registers can be timed.";
            case SSC_REGIME -> "The time pattern regimes that an advance or EAC must have, for each SSC.";
            case SSC_PROFILE_CLASS -> "The profile classes that each SSC allows. An SSC with no row here allows any.";
            case GSP_GROUP -> "The areas that totals are made for.";
            case GSP_DISTRIBUTOR -> "The LDSOs in each GSP Group.";
            case GSP_AGENT ->
                "The SMRAs in each GSP Group. Who may send instructions is decided by Agent appointments.";
            case GSP_SVAA -> "The SVAA appointed to each GSP Group.";
            case BM_UNIT ->
                "Each Supplier's units in a GSP Group, from D0299 or Elexon's register. The base unit takes whatever is not allocated.";
            case LOSS_CLASS ->
                "Indicator A is general import, B site-specific import, C general export and D site-specific export.";
            case MEASUREMENT_CLASS -> "Each class's market, and whether it is also reported by loss factor class.";
            case DEFAULT_EAC ->
                "What missing import is defaulted from. The built-in figure is an assumption: key today's from the P0186.";
            case COMPONENT_CLASS ->
                "The classes for actual and then estimated energy, each followed by those for its site-specific and general losses. Which built-in rows are E and which G is an assumption.";
            case TIMETABLE -> "When each run's totals are due with the SVAA, from D0269 and D0270.";
            case CLOCK_CHANGE ->
                "Periods follow the time zone rules, which change the clocks on "
                        + Words.list(
                                ClockChanges.in(year).stream().map(Dates::show).toList())
                        + ". Rows here are checked against them.";
            case BANK_HOLIDAY -> "The weekdays that are not working days when time limits are counted.";
        };
    }
}
