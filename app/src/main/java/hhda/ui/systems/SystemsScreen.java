package hhda.ui.systems;

import hhda.market.Mpan;
import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemSearch;
import hhda.report.table.CommandListings;
import hhda.ui.kit.Place;
import hhda.ui.kit.Screen;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.FilterBox;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.Widgets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The search across the top, what it finds on the left, and one Metering System on the right. */
public final class SystemsScreen implements Screen {

    private final SystemsModel model;
    private final TextField digits =
            Widgets.id(Widgets.width(Widgets.search("Any part of an MPAN"), 168), "mpan-search");
    private final DatePicker day;
    private final Map<RelationshipType, FilterBox<String>> filters = new EnumMap<>(RelationshipType.class);
    private final DataTable<SystemSearch.Found> table;
    private final VBox page;

    public SystemsScreen(ScreenContext context) {

        this.model = new SystemsModel(context);
        this.day = Widgets.id(InputFields.datePicker(context.state().today()), "search-day");
        this.table = new DataTable<>(
                context,
                "systems",
                "system",
                List.of(
                        ColumnSpec.text("mpan", "MPAN", 124, SystemSearch.Found::mpan),
                        ColumnSpec.<SystemSearch.Found>text(
                                "SUP",
                                "Supplier",
                                ColumnSpec.FLEXIBLE,
                                found -> found.deleted()
                                        ? "Deleted"
                                        : found.values().get(RelationshipType.SUP))));
        table.exporting(CommandListings.SYSTEMS)
                .onSelect(found -> choose(Optional.of(found.mpan())))
                .whenEmpty("None found")
                .onLoad(first -> {
                    // A full MPAN opens even if it was never held: it may have failed instructions or stray data.
                    if (!model.hasChoice()) {
                        choose(first.map(SystemSearch.Found::mpan).or(() -> Mpan.tryParse(typed())));
                    }
                });
        HBox row = Widgets.row(digits);
        filter(row, RelationshipType.SUP, "Any Supplier", 132);
        filter(row, RelationshipType.DCA, "Any collector", 134);
        filter(row, RelationshipType.GGP, "Any GSP Group", 148);
        filter(row, RelationshipType.MCL, "Any class", 114);
        filter(row, RelationshipType.EST, "Any status", 120);
        day.setAccessibleText("The day on which the filters apply");
        row.getChildren().addAll(Widgets.label("on", "muted"), day);
        digits.textProperty().addListener((property, before, now) -> searchAgain());
        day.valueProperty().addListener((property, before, now) -> searchAgain());
        page = Widgets.page(
                "Metering Systems",
                List.of(),
                row,
                Widgets.split(table, new SystemDetail(context, model).node(), 0.205));
    }

    private void filter(HBox row, RelationshipType type, String any, double width) {
        FilterBox<String> box = new FilterBox<>("filter-" + type, any, value -> value, width, chosen -> searchAgain());
        filters.put(type, box);
        model.values.subscribe(values -> box.offer(values.getOrDefault(type, List.of())));
        row.getChildren().add(box.node());
    }

    private String typed() {
        return Mpan.unspaced(digits.getText());
    }

    private void searchAgain() {
        choose(Optional.empty());
        search();
    }

    private void search() {
        Map<RelationshipType, String> values = new EnumMap<>(RelationshipType.class);
        filters.forEach((type, box) -> box.value().ifPresent(value -> values.put(type, value)));
        table.show(model.find(digits.getText(), day.getValue(), values));
    }

    private void choose(Optional<Mpan> mpan) {
        model.show(mpan);
        highlightChosen();
    }

    private void highlightChosen() {
        table.highlight(found -> model.isChosen(found.mpan()));
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void refresh() {
        model.refresh();
        search();
    }

    @Override
    public void show(Place place) {
        if (place instanceof Place.MeteringSystem system) {
            model.show(Optional.of(system.mpan()), system.knownAt());
            highlightChosen();
        }
    }
}
