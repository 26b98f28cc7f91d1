package hhda.ui.manual;

import hhda.ui.kit.BackgroundWorker;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Where the reader is in the manual, and the way back. */
final class ManualModel {
    /** A place to return to, with how far down it was scrolled, from 0 to 1. */
    record Visit(ManualAddress address, double scrolled) {}

    record Reading(ManualPage page, Visit visit) {}

    final ObservableList<ManualPage.Entry> contents = FXCollections.observableArrayList();
    final ObservableList<Visit> trail = FXCollections.observableArrayList();
    final ObjectProperty<Optional<Reading>> reading = new SimpleObjectProperty<>(Optional.empty());
    private final BackgroundWorker worker;
    private long latest;

    ManualModel(BackgroundWorker worker) {
        this.worker = worker;
    }

    void start() {
        worker.read(ManualPage::contents, entries -> {
            contents.setAll(entries);
            show(new Visit(ManualAddress.HOME, 0), () -> {});
        });
    }

    void go(ManualAddress address, double leftAt) {
        show(
                new Visit(address, 0),
                () -> reading.get()
                        .ifPresent(left -> trail.add(new Visit(
                                new ManualAddress(left.page().address().path(), ""), leftAt))));
    }

    ObservableValue<Optional<String>> whyCannotGoBack() {
        return Bindings.createObjectBinding(
                () -> trail.isEmpty() ? Optional.of("You have been to no other page.") : Optional.empty(), trail);
    }

    void back() {
        if (!trail.isEmpty()) {
            show(trail.remove(trail.size() - 1), () -> {});
        }
    }

    /** Arrow keys can ask for pages faster than they are read, and only the last is wanted. */
    private void show(Visit visit, Runnable leave) {
        long mine = ++latest;
        worker.read(() -> ManualPage.read(visit.address()), page -> {
            if (mine == latest) {
                leave.run();
                reading.set(Optional.of(new Reading(page, visit)));
            }
        });
    }
}
