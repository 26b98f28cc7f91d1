package hhda.ui.standing;

import hhda.market.Words;
import hhda.standing.Setting;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.DetailGrid;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The settings on the left, and one on the right with its history. */
final class SettingsPane {
    private final ScreenContext context;
    private final SettingsModel model;
    private final DataTable<SettingsModel.Value> table;
    private final Node pane;

    SettingsPane(ScreenContext context) {
        this.context = context;
        this.model = new SettingsModel(context);
        table = new DataTable<>(
                context,
                "settings",
                "setting",
                List.of(
                        ColumnSpec.text("key", "Setting", 180, row -> Words.key(row.setting())),
                        ColumnSpec.text("value", "Value", ColumnSpec.FLEXIBLE, SettingsModel.Value::value),
                        ColumnSpec.<SettingsModel.Value>text(
                                        "assumed",
                                        "Basis",
                                        110,
                                        row -> row.setting().assumed() ? "Assumed" : "Your choice")
                                .toned(row ->
                                        row.setting().assumed() ? Optional.of(StatusTone.WARNING) : Optional.empty())));
        table.onSelect(row -> model.choose(row.setting())).highlight(row -> row.setting() == model.chosen());
        StackPane detail = Widgets.id(Widgets.style(new StackPane(), "detail"), "setting");
        model.detail.subscribe(chosen ->
                detail.getChildren().setAll(chosen.map(this::build).stream().toList()));
        pane = Widgets.style(Widgets.column(Widgets.split(table, detail, 0.5)), "tab-body");
    }

    Node node() {
        return pane;
    }

    void refresh() {
        table.show(model::listing);
        model.choose(model.chosen());
    }

    private Node build(SettingsModel.Detail detail) {
        Setting setting = detail.setting();
        UiAction change = UiAction.of("change-setting", "Change…", () -> change(detail))
                .primary()
                .unless(context.whyCannotAdminister());
        VBox column = Widgets.column(
                Widgets.row(Widgets.label(Words.key(setting), "heading"), Widgets.spacer(), change.button()),
                Widgets.text(setting.purpose()),
                new DetailGrid(1)
                        .with("Value", detail.value())
                        .with("Default", setting.initial())
                        .with("May be", setting.expected()));
        if (setting.assumed()) {
            column.getChildren()
                    .add(Widgets.callout(
                            "The default is an assumption that no official source confirms. Check it before going live.",
                            StatusTone.WARNING));
        }
        column.getChildren()
                .addAll(
                        Widgets.label("History", "subheading"),
                        detail.history().isEmpty()
                                ? Widgets.label("It has never been changed.", "muted")
                                : Widgets.grow(Widgets.scroll(LedgerNotes.of(detail.history()))));
        return column;
    }

    private void change(SettingsModel.Detail detail) {
        Setting setting = detail.setting();
        TextField value = Widgets.id(new TextField(detail.value()), "setting-value");
        new FormDialog(context.dialogs(), "Change " + Words.key(setting))
                .text(setting.purpose())
                .field(Words.capitalise(setting.expected()), value)
                .explained(
                        context,
                        "Change setting",
                        reason -> model.set(setting, value.getText().strip(), reason));
    }
}
