package hhda.exchange.inbound;

import hhda.flow.FaultyFile;
import hhda.flow.FlowReader;
import hhda.flow.LineReader;
import hhda.market.Participant;
import hhda.market.Words;
import hhda.store.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the files that a damaged workspace received after its last backup. It needs only the stored files, and not the database. */
public record FileSalvage(int received, int sent) {
    private static final Pattern NOTICE = Pattern.compile("(P00[0-9]{2}|NOTICE) .*");

    /** Puts each received file that is not among those known in an inbox, dated when it was first stored. */
    public static FileSalvage into(Inbox inbox, Path stored, Set<String> known, Participant us) throws IOException {
        StoredFiles storage = new StoredFiles(stored, stored);
        int received = 0;
        int sent = 0;
        for (Path file : FileIntake.walk(stored)) {
            String name = file.getFileName().toString();
            if (known.contains(name) || !name.matches("[0-9a-f]{64}\\.(gz|zip)")) {
                continue;
            }
            if (isOurs(storage, name, us)) {
                sent++;
                continue;
            }
            String salvagedName = "salvaged-" + name.substring(0, 12) + (name.endsWith(".zip") ? ".zip" : ".txt");
            try (InputStream in = storage.open(name, null)) {
                inbox.putBack(salvagedName, in, Files.getLastModifiedTime(file));
            }
            received++;
        }
        return new FileSalvage(received, sent);
    }

    private static boolean isOurs(StoredFiles storage, String name, Participant us) throws IOException {
        try (LineReader first = new LineReader(storage.open(name, null));
                LineReader lines = new LineReader(storage.open(name, null))) {
            return (first.next() && NOTICE.matcher(first.text()).matches())
                    || FlowReader.readHeader(lines).from().equals(us);
        } catch (FaultyFile noHeader) {
            return false;
        }
    }

    public String summary() {
        return Words.count(received, "file is", "files are") + " in the inbox, to be processed."
                + (sent == 0
                        ? ""
                        : " That workspace also sent " + Words.count(sent, "file")
                                + " that this one knows nothing of: tell their recipients, since run and file numbers will repeat.");
    }
}
