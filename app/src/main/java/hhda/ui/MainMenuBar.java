package hhda.ui;

import hhda.market.Market;
import hhda.ui.files.ReceiveActions;
import hhda.ui.kit.Place;
import hhda.ui.kit.RailSection;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.Widgets;
import hhda.ui.manual.AboutDialog;
import hhda.ui.reports.HandoverDialog;
import hhda.ui.today.BackupDialogs;
import hhda.ui.today.GatewayDialogs;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu bar, which on macOS is the system's. */
record MainMenuBar(MainWindow mainWindow) {
    MenuBar node() {
        MenuBar bar = new MenuBar(file(), view(), help());
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        return new Menu(
                "_File",
                null,
                item("New Workspace…", "Shortcut+N", () -> WelcomeScreen.askForNew(mainWindow)),
                item("Open Workspace…", "Shortcut+O", () -> mainWindow.chooseAndOpen(false)),
                item("Open Read-Only…", "Shortcut+Shift+O", () -> mainWindow.chooseAndOpen(true)),
                item("Open the Demo", "", () -> mainWindow.openDemo(Market.HH)),
                item("Open the Non Half Hourly Demo", "", () -> mainWindow.openDemo(Market.NHH)),
                inWorkspace("Close Workspace", "Shortcut+W", context -> mainWindow.welcome()),
                new SeparatorMenuItem(),
                asAnalyst("Take In Files…", "Shortcut+I", ReceiveActions::chooseFiles),
                asAnalyst("Take In a Folder…", "Shortcut+Shift+I", ReceiveActions::chooseFolder),
                asAnalyst("Take In With Details…", "", ReceiveActions::chooseFilesWithDetails),
                asAnalyst("Process Now", "F5", ReceiveActions::process),
                item("Inspect a Flow…", "Shortcut+L", mainWindow::inspect),
                new SeparatorMenuItem(),
                inWorkspace(
                        "Show the Inbox",
                        "",
                        context -> GatewayDialogs.reveal(
                                context, context.state().gateway().inbox())),
                inWorkspace(
                        "Show the Outbox",
                        "",
                        context -> GatewayDialogs.reveal(
                                context, context.state().gateway().outbox())),
                inWorkspace(
                        "Show the Logs",
                        "",
                        context -> mainWindow
                                .dialogs()
                                .choosers()
                                .reveal(context.folder().logs())),
                asAnalyst("Gateway Folders…", "", GatewayDialogs::open),
                new SeparatorMenuItem(),
                asAnalyst("Back Up…", "", BackupDialogs::ask),
                asAnalyst("Daily Backups…", "", BackupDialogs::schedule),
                item("Open a Backup Read-Only…", "", mainWindow::openBackup),
                item("Restore a Backup…", "", mainWindow::restore),
                asAnalyst("Salvage From a Damaged Workspace…", "", BackupDialogs::salvage),
                asAnalyst("Hand Over Data…", "", HandoverDialog::open),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", mainWindow::quit));
    }

    private Menu view() {
        Menu menu = new Menu(
                "_View",
                null,
                inWorkspace("Find…", "Shortcut+K", SearchBox::show),
                inWorkspace("Back", "Shortcut+[", ScreenContext::back),
                new SeparatorMenuItem());
        for (RailSection section : RailSection.values()) {
            MenuItem item =
                    inWorkspace(section.title(), section.shortcut(), context -> context.go(new Place.Top(section)));
            item.disableProperty()
                    .bind(mainWindow
                            .workbench()
                            .map(open -> open.filter(each -> RailSection.of(
                                                    each.context().market())
                                            .contains(section))
                                    .isEmpty()));
            menu.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem("Dark Theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        dark.selectedProperty().bindBidirectional(mainWindow.dark());
        menu.getItems().addAll(new SeparatorMenuItem(), dark);
        return menu;
    }

    private Menu help() {
        // Unlike the other shortcuts, this one works over a dialog, where help is most wanted.
        MenuItem manual = Widgets.item("Manual", mainWindow::showManual);
        manual.setAccelerator(KeyCombination.keyCombination("F1"));
        return new Menu(
                "_Help",
                null,
                manual,
                item(
                        "About HHDA Workbench",
                        "",
                        () -> new AboutDialog(mainWindow.worker(), mainWindow.dialogs()).show()));
    }

    private MenuItem item(String text, String keys, Runnable action) {
        // Shortcuts reach a menu even while a dialog covers it.
        MenuItem item = Widgets.item(text, () -> {
            if (!mainWindow.dialogs().isShowing()) {
                action.run();
            }
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys.replace("[", "Open Bracket")));
        }
        return item;
    }

    private MenuItem inWorkspace(String text, String keys, Consumer<ScreenContext> action) {
        MenuItem item = item(text, keys, () -> mainWindow.context().ifPresent(action));
        item.disableProperty().bind(mainWindow.workbench().map(Optional::isEmpty));
        return item;
    }

    private MenuItem asAnalyst(String text, String keys, Consumer<ScreenContext> action) {
        MenuItem item = inWorkspace(text, keys, action);
        item.disableProperty()
                .bind(mainWindow
                        .workbench()
                        .flatMap(open ->
                                open.map(each -> each.context().stateProperty()).orElse(null))
                        .map(facts -> facts.whyCannotChange().isPresent())
                        .orElse(true));
        return item;
    }
}
