package hhda.ui.standing;

import hhda.market.Words;
import hhda.standing.Setting;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Facts;
import hhda.ui.kit.widget.LedgerNotes;
import hhda.ui.kit.widget.Tone;
import hhda.ui.kit.widget.Ui;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The settings on the left, and one on the right with its history. */
final class SettingsPane {
    private final Context context;
    private final SettingsModel model;
    private final DataTable<SettingsModel.Value> table;
    private final Node pane;

    SettingsPane(Context context) {
        this.context = context;
        this.model = new SettingsModel(context);
        table = new DataTable<>(
                context,
                "settings",
                "setting",
                List.of(
                        Shown.text("key", "Setting", 180, row -> Words.key(row.setting())),
                        Shown.text("value", "Value", 0, SettingsModel.Value::value),
                        Shown.<SettingsModel.Value>text(
                                        "assumed",
                                        "Basis",
                                        110,
                                        row -> row.setting().assumed() ? "Assumed" : "Your choice")
                                .toned(row -> Optional.of(Tone.WARNING)
                                        .filter(tone -> row.setting().assumed()))));
        table.onSelect(row -> model.choose(row.setting())).highlight(row -> row.setting() == model.chosen());
        StackPane detail = Ui.id(Ui.style(new StackPane(), "detail"), "setting");
        model.detail.subscribe(chosen ->
                detail.getChildren().setAll(chosen.map(this::build).stream().toList()));
        pane = Ui.style(Ui.column(Ui.split(table, detail, 0.5)), "tab-body");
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
        VBox column = Ui.column(
                Ui.row(
                        Ui.label(Words.key(setting), "heading"),
                        Ui.spacer(),
                        Ui.guarded(
                                Ui.id(Ui.primary("Change…", null, () -> change(detail)), "change-setting"),
                                context.facts().barToAdministrator())),
                Ui.text(setting.purpose()),
                new Facts(1)
                        .with("Value", detail.value())
                        .with("Default", setting.initial())
                        .with("May be", setting.expected()));
        if (setting.assumed()) {
            column.getChildren()
                    .add(Ui.callout(
                            "The default is an assumption that no official source confirms. Check it before going live.",
                            Tone.WARNING));
        }
        column.getChildren()
                .addAll(
                        Ui.label("History", "subheading"),
                        detail.history().isEmpty()
                                ? Ui.label("It has never been changed.", "muted")
                                : Ui.grow(Ui.scroll(LedgerNotes.of(detail.history()))));
        return column;
    }

    private void change(SettingsModel.Detail detail) {
        Setting setting = detail.setting();
        TextField value = Ui.id(new TextField(detail.value()), "setting-value");
        new Form(context.dialogs(), "Change " + Words.key(setting))
                .text(setting.purpose())
                .field(Words.capitalise(setting.expected()), value)
                .explained(
                        context,
                        "Change setting",
                        reason -> model.set(setting, value.getText().strip(), reason));
    }
}
