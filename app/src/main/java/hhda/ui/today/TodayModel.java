package hhda.ui.today;

import hhda.aggregation.settle.DataCompleteness;
import hhda.ui.kit.LatestRead;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.ScreenContext;
import hhda.workspace.TodayAgenda;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the Today screen shows. Each is empty until it has been read, which is not the same as there being nothing. */
public final class TodayModel {
    final ObjectProperty<Optional<List<TodayAgenda.Item>>> items = new SimpleObjectProperty<>(Optional.empty());
    final ObjectProperty<Optional<List<DataCompleteness>>> completeness = new SimpleObjectProperty<>(Optional.empty());

    private final TodayAgenda agenda;
    private final LatestRead agendas;
    private final LatestRead charts;

    public TodayModel(ScreenContext context) {
        this.agenda = context.workspace().agenda();
        this.agendas = new LatestRead(context);
        this.charts = new LatestRead(context);
    }

    void refresh() {
        agendas.run(() -> Optional.of(agenda.items()), items::set);
        charts.run(() -> Optional.of(agenda.completeness()), completeness::set);
    }

    /** Where an item is dealt with. A backup is made on the spot, so it has no place. */
    static Optional<Place> placeOf(TodayAgenda.Item item) {
        return Optional.ofNullable(
                switch (item.topic()) {
                    case RUNS -> new Place.Top(RailSection.RUNS);
                    case SOURCE, REFRESH -> new Place.Sources();
                    case FILE -> new Place.File(item.id());
                    case INSTRUCTION -> new Place.Instruction(item.id());
                    case REQUEST -> new Place.Request(item.id());
                    case LOSS_FACTORS -> new Place.LossFactors();
                    case BACKUP -> null;
                });
    }
}
