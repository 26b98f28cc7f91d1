package hhda.ui;

import hhda.market.Market;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What the window shows with no workspace open: the three ways to get one, and training. */
final class WelcomeScreen {
    private WelcomeScreen() {}

    static Node of(MainWindow mainWindow) {
        HBox choices = new HBox(
                16,
                choice(
                        "welcome-demo",
                        Feather.PLAY,
                        "Explore the demo",
                        "2,000 made-up Metering Systems with a fortnight of data, and some problems to clear.",
                        () -> mainWindow.openDemo(Market.HH)),
                choice(
                        "welcome-new",
                        Feather.PLUS,
                        "New workspace",
                        "An empty folder for your own portfolio. You need your market participant id.",
                        () -> askForNew(mainWindow)),
                choice(
                        "welcome-open",
                        Feather.FOLDER,
                        "Open a workspace",
                        "Choose its folder, or drop the folder on this window.",
                        () -> mainWindow.chooseAndOpen(false)),
                choice(
                        "welcome-training",
                        Feather.AWARD,
                        "Training",
                        "Worked examples to present to a class, and drills to practise on your own.",
                        () -> mainWindow.training().open()));
        choices.setAlignment(Pos.CENTER);
        Platform.runLater(choices.getChildren().get(0)::requestFocus);
        choices.disableProperty().bind(mainWindow.worker().busy());
        VBox page = Widgets.style(
                new VBox(
                        Widgets.style(new FontIcon(Feather.ACTIVITY), "emblem"),
                        Widgets.label("HHDA Workbench", "welcome-title"),
                        Widgets.label(
                                "From registration instructions and half-hourly data to exact totals for Settlement.",
                                "muted"),
                        choices,
                        UiAction.of("welcome-inspect", "Inspect a flow file, with no workspace", mainWindow::inspect)
                                .icon(Feather.SEARCH)
                                .flat()
                                .button()),
                "welcome");
        VBox.setMargin(choices, new Insets(22, 0, 10, 0));
        page.getChildren()
                .add(UiAction.of(
                                "welcome-nhh-demo",
                                "There is a non half hourly demo too",
                                () -> mainWindow.openDemo(Market.NHH))
                        .flat()
                        .button());
        mainWindow
                .model()
                .lastWorkspace()
                .ifPresent(folder -> page.getChildren()
                        .add(UiAction.of("Go back to " + folder, () -> mainWindow.open(folder, false))
                                .icon(Feather.CORNER_UP_LEFT)
                                .flat()
                                .button()));
        return page;
    }

    private static Button choice(String id, Feather icon, String title, String text, Runnable action) {
        Button button = UiAction.of(id, "", action).style("choice").plainButton();
        VBox face = Widgets.width(
                new VBox(8, new FontIcon(icon), Widgets.label(title, "subheading"), Widgets.text(text, "muted")), 210);
        button.setMinHeight(168);
        button.setPrefHeight(168);
        face.setMinHeight(130);
        face.setMaxHeight(130);
        button.setAlignment(Pos.TOP_LEFT);
        button.setGraphic(face);
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setAccessibleText(title + ". " + text);
        return button;
    }

    static void askForNew(MainWindow mainWindow) {
        TextField participant = Widgets.id(Widgets.width(new TextField(), 120), "participant");
        TextField folder = Widgets.id(
                Widgets.grow(new TextField(
                        Path.of(System.getProperty("user.home"), "HHDA").toString())),
                "folder");
        ComboBox<Market> market = Widgets.id(
                InputFields.choice(
                        List.of(Market.values()),
                        each -> Words.capitalise(each.aggregator().title())),
                "market");
        FormDialog form = new FormDialog(mainWindow.dialogs(), "New workspace");
        form.field("Your market participant id, as in MDD", participant)
                .field("Your role", market)
                .field(
                        "Folder",
                        InputFields.folder(folder, mainWindow.dialogs().choosers(), "Folder for the workspace"))
                .add(Widgets.text(
                        "Use a local disk: network shares and folders that sync, such as OneDrive, can corrupt the database.",
                        "muted"))
                .show(
                        "Create workspace",
                        () -> mainWindow
                                .model()
                                .create(
                                        folder.getText(),
                                        participant.getText(),
                                        market.getValue(),
                                        form::close,
                                        form::refuse));
    }
}
