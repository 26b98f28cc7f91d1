package hhda.ui.today;

import hhda.aggregation.settle.DataCompleteness;
import hhda.aggregation.settle.MeteredDay;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.ModelContext;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.workspace.TodayAgenda;
import hhda.workspace.today.TodayItem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Today screen shows. Each is empty until it has been read, which is not the same as there being nothing. */
public final class TodayModel {
    final ObjectProperty<Optional<List<TodayItem>>> items = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<List<DataCompleteness>>> completeness = new SimpleObjectProperty<>(Optional.empty());

    private final ModelContext context;
    private final TodayAgenda agenda;
    private final LatestRead agendas;
    private final LatestRead charts;
    private final LatestRead checks;
    private List<TodayItem> listed = List.of();
    private List<TodayItem> checked = List.of();

    public TodayModel(ModelContext context) {
        this.context = context;
        this.agenda = context.workspace().agenda();
        this.agendas = new LatestRead(context);
        this.charts = new LatestRead(context);
        this.checks = new LatestRead(context);
    }

    private void showItems() {
        items.set(Optional.of(Stream.concat(listed.stream(), checked.stream())
                .sorted(TodayItem.MOST_URGENT_FIRST)
                .toList()));
    }

    /** The checks take a run's work each, so their lines follow the rest. */
    void refresh() {
        agendas.run(agenda::items, read -> {
            listed = read;
            showItems();
            checks.runLong(agenda::checkItems, found -> {
                checked = found;
                showItems();
            });
        });
        charts.run(() -> Optional.of(agenda.completeness()), completeness::set);
    }

    /** Only a market that has runs has data to chart. */
    boolean hasChart() {
        return RailSection.of(context.market()).contains(RailSection.RUNS);
    }

    /** Whether nothing has happened since the ledger's first entry, which made the workspace. */
    boolean isNewWorkspace() {
        return context.state().entry() <= 1;
    }

    /** The share of a day's Metering Systems that lack no period. It is rounded down, so that 100 means all. */
    static BigDecimal percentWhole(DataCompleteness day) {
        long whole = (long) day.total()
                - day.counts().getOrDefault(MeteredDay.Quality.PARTIAL, 0)
                - day.counts().getOrDefault(MeteredDay.Quality.MISSING, 0);
        return BigDecimal.valueOf(100 * whole).divide(BigDecimal.valueOf(day.total()), 1, RoundingMode.DOWN);
    }

    /** Goes to where an item is dealt with. Backups and the gateway have no screen, but a dialog. */
    void open(TodayItem item, Runnable askForBackup, Runnable showGateway) {
        switch (item.topic()) {
            case RUNS -> context.go(new Place.Top(RailSection.RUNS));
            case STOP_FINDINGS, EXCLUDED ->
                context.go(new Place.RunCheck(item.run().orElseThrow()));
            case SOURCE, REFRESH -> context.go(new Place.Sources());
            case OVERTAKEN -> context.go(new Place.Run(item.id()));
            case OUTBOX, COLLECTOR -> context.go(new Place.Top(RailSection.FILES));
            case FILE, REFUSED_DAYS -> context.go(new Place.File(item.id()));
            case INSTRUCTION -> context.go(new Place.Instruction(item.id()));
            case REQUEST -> context.go(new Place.Request(item.id()));
            case LOSS_FACTORS -> context.go(new Place.LossFactors());
            case BACKUP -> askForBackup.run();
            case GATEWAY -> showGateway.run();
        }
    }
}
