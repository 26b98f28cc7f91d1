package hhda.ui;

import hhda.market.Market;
import hhda.ui.files.Receiving;
import hhda.ui.kit.Context;
import hhda.ui.kit.Place;
import hhda.ui.kit.Section;
import hhda.ui.kit.widget.Ui;
import hhda.ui.today.BackingUp;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;

/** The menu bar, which on macOS is the system's. */
record Menus(Shell shell) {
    MenuBar bar() {
        MenuBar bar = new MenuBar(file(), view(), help());
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        return new Menu(
                "_File",
                null,
                item("New Workspace…", "Shortcut+N", () -> Welcome.askForNew(shell)),
                item("Open Workspace…", "Shortcut+O", () -> shell.chooseAndOpen(false)),
                item("Open Read-Only…", "Shortcut+Shift+O", () -> shell.chooseAndOpen(true)),
                item("Open the Demo", "", () -> shell.openDemo(Market.HH)),
                item("Open the Non Half Hourly Demo", "", () -> shell.openDemo(Market.NHH)),
                inWorkspace("Close Workspace", "Shortcut+W", context -> shell.welcome()),
                new SeparatorMenuItem(),
                asAnalyst("Take In Files…", "Shortcut+I", Receiving::chooseFiles),
                asAnalyst("Take In a Folder…", "Shortcut+Shift+I", Receiving::chooseFolder),
                asAnalyst("Take In With Details…", "", Receiving::chooseFilesWithDetails),
                asAnalyst("Process Now", "F5", Receiving::process),
                item("Inspect a Flow…", "Shortcut+L", shell::inspect),
                new SeparatorMenuItem(),
                inWorkspace(
                        "Show the Inbox",
                        "",
                        context -> shell.dialogs()
                                .choosers()
                                .reveal(context.workspace().folder().inbox())),
                inWorkspace(
                        "Show the Outbox",
                        "",
                        context -> shell.dialogs()
                                .choosers()
                                .reveal(context.workspace().folder().outbox())),
                new SeparatorMenuItem(),
                asAnalyst("Back Up…", "", BackingUp::ask),
                asAnalyst("Daily Backups…", "", BackingUp::schedule),
                item("Open a Backup Read-Only…", "", shell::openBackup),
                item("Restore a Backup…", "", shell::restore),
                asAnalyst("Salvage From a Damaged Workspace…", "", BackingUp::salvage),
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", shell::quit));
    }

    private Menu view() {
        Menu menu = new Menu(
                "_View",
                null,
                inWorkspace("Find…", "Shortcut+K", Finder::show),
                inWorkspace("Back", "Shortcut+[", Context::back),
                new SeparatorMenuItem());
        int key = 0;
        for (Section section : Section.values()) {
            MenuItem item = inWorkspace(
                    section.title(), "Shortcut+" + ++key % 10, context -> context.go(new Place.Top(section)));
            item.disableProperty()
                    .bind(shell.workbench()
                            .map(open -> open.filter(each -> Section.of(each.context()
                                                    .workspace()
                                                    .identity()
                                                    .market())
                                            .contains(section))
                                    .isEmpty()));
            menu.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem("Dark Theme");
        dark.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+D"));
        dark.selectedProperty().bindBidirectional(shell.dark());
        menu.getItems().addAll(new SeparatorMenuItem(), dark);
        return menu;
    }

    private Menu help() {
        // Unlike the other shortcuts, this one works over a dialog, where help is most wanted.
        MenuItem manual = Ui.item("Manual", shell::showManual);
        manual.setAccelerator(KeyCombination.keyCombination("F1"));
        return new Menu(
                "_Help",
                null,
                manual,
                item(
                        "About HHDA Workbench",
                        "",
                        () -> shell.dialogs()
                                .tell(
                                        "HHDA Workbench",
                                        Ui.text(
                                                "Half hourly data aggregation for Great Britain's electricity market. It is not Qualified under BSCP537, and some of its rules are assumptions: "
                                                        + "read “Check before going live” in the manual before its files go to Settlement."))));
    }

    private MenuItem item(String text, String keys, Runnable action) {
        // Shortcuts reach a menu even while a dialog covers it.
        MenuItem item = Ui.item(text, () -> {
            if (!shell.dialogs().isShowing()) {
                action.run();
            }
        });
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys.replace("[", "Open Bracket")));
        }
        return item;
    }

    private MenuItem inWorkspace(String text, String keys, Consumer<Context> action) {
        MenuItem item = item(text, keys, () -> shell.context().ifPresent(action));
        item.disableProperty().bind(shell.workbench().map(Optional::isEmpty));
        return item;
    }

    private MenuItem asAnalyst(String text, String keys, Consumer<Context> action) {
        MenuItem item = inWorkspace(text, keys, action);
        item.disableProperty()
                .bind(shell.workbench()
                        .flatMap(open ->
                                open.map(each -> each.context().factsProperty()).orElse(null))
                        .map(facts -> facts.barToAnalyst().isPresent())
                        .orElse(true));
        return item;
    }
}
