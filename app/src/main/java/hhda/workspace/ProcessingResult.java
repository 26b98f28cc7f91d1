package hhda.workspace;

import hhda.exchange.FileArea;
import hhda.exchange.ReceivedFile;
import hhda.market.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * What one round of processing did.
 *
 * @param files every file that it took in or found in receipt, as they now stand
 * @param stuck those of them that it put in error or left waiting, apart from any that were already waiting just so
 * @param left a sentence for each other thing that it left for an analyst, such as a short refresh or a failed backup
 */
public record ProcessingResult(
        List<ReceivedFile> files, List<ReceivedFile> stuck, int applied, int failed, List<String> left) {
    public boolean needsAttention() {
        return failed > 0 || !left.isEmpty() || !stuck.isEmpty();
    }

    public long count(FileArea area) {
        return files.stream().filter(file -> file.area() == area).count();
    }

    /** A line for each file and each thing left. */
    public List<String> lines() {
        return Stream.concat(
                        files.stream()
                                .map(file -> file.arrival().name()
                                        + (file.area() == FileArea.ERROR ? " is in error. " : ": ")
                                        + file.note()),
                        left.stream())
                .toList();
    }

    public String summary() {
        List<String> parts = new ArrayList<>();
        BiConsumer<Long, String> add = (count, phrase) -> {
            if (count > 0) {
                parts.add(phrase);
            }
        };
        add.accept(count(FileArea.VALID), Words.count(count(FileArea.VALID), "file") + " loaded");
        add.accept(count(FileArea.ERROR), Words.count(count(FileArea.ERROR), "file") + " in error");
        add.accept(count(FileArea.RECEIPT), Words.count(count(FileArea.RECEIPT), "file") + " waiting");
        add.accept((long) applied, Words.count(applied, "instruction") + " applied");
        add.accept((long) failed, Words.count(failed, "instruction") + " failed");
        return parts.isEmpty() ? "Nothing was due." : Words.list(parts) + ".";
    }
}
