package hhda.workspace.today;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.exchange.UnresolvedFileStore;
import hhda.exchange.sources.InstructionSource;
import hhda.exchange.sources.SourceStore;
import hhda.market.Words;
import hhda.standing.importing.WaitingTableStore;
import hhda.store.SqlSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Today's lines about files that are in error or waiting, and the disabled sources that hold them up. */
public final class FileItems {
    private static final int FILES_NAMED = 5;

    private FileItems() {}

    /** Files that wait only because their source is disabled are counted in its line. */
    public static List<TodayItem> of(SqlSession sql) {
        List<ReceivedFile> files = new ArrayList<>(UnresolvedFileStore.files(sql));
        List<TodayItem> items = new ArrayList<>();
        for (InstructionSource source : new SourceStore(sql).all()) {
            if (!source.enabled()) {
                List<ReceivedFile> waiting = files.stream()
                        .filter(file -> file.area() == FileArea.RECEIPT
                                && file.arrival().instructionSource().equals(Optional.of(source.participant())))
                        .toList();
                files.removeAll(waiting);
                String held = waiting.isEmpty()
                        ? ""
                        : " " + Words.count(waiting.size(), "file is", "files are") + " waiting for it.";
                items.add(new TodayItem(
                        TodayItem.Urgency.LATE,
                        TodayItem.Topic.SOURCE,
                        source.participant() + " is disabled, so none of its instructions are being processed."
                                + held));
            }
        }
        Set<Long> heldBack = new ReceivedFileStore(sql).heldBack();
        for (ReceivedFile file : files.subList(0, Math.min(files.size(), FILES_NAMED))) {
            items.add(new TodayItem(
                    TodayItem.Urgency.NOW,
                    TodayItem.Topic.FILE,
                    sentenceFor(file, heldBack.contains(file.id())),
                    file.id()));
        }
        if (files.size() > FILES_NAMED) {
            String rest = Words.count(files.size() - (long) FILES_NAMED, "more file is", "more files are");
            items.add(new TodayItem(
                    TodayItem.Urgency.NOW,
                    TodayItem.Topic.FILE,
                    rest + " in error or waiting.",
                    files.get(FILES_NAMED).id()));
        }
        for (ReceivedFile table : WaitingTableStore.files(sql)) {
            items.add(new TodayItem(
                    TodayItem.Urgency.SOON,
                    TodayItem.Topic.FILE,
                    table.arrival().name()
                            + " looks like standing data, and changes nothing until it is imported. Withdraw it if it is not needed.",
                    table.id()));
        }
        return items;
    }

    private static String sentenceFor(ReceivedFile file, boolean heldBack) {
        if (file.area() == FileArea.ERROR) {
            return file.arrival().title() + " is in error. " + file.note();
        }
        return heldBack ? file.note() : file.arrival().name() + " is in receipt.";
    }
}
