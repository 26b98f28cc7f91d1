package hhda.exchange.inbound;

import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What is in the inbox at one moment, oldest first.
 *
 * @param unreadable why each folder or file that could not be listed was passed over, by its name
 */
record InboxListing(List<Entry> files, Map<String, IOException> unreadable) {
    private static final Pattern DOWNLOADING = Pattern.compile("(?i).*\\.(part|partial|filepart|crdownload)");

    /** @param path the folders that lead from the inbox to the file, and then its name */
    record Entry(Path file, List<String> path, long size, FileTime written) {
        String name() {
            return String.join("/", path);
        }

        /** It differs whenever the file has been written to. */
        String state() {
            return size + " " + written;
        }

        Entry at(Path movedTo) {
            return new Entry(movedTo, path, size, written);
        }

        boolean isUnchanged() throws IOException {
            return Files.size(file) == size && Files.getLastModifiedTime(file).equals(written);
        }
    }

    /** It fails only if the inbox itself cannot be listed. */
    static InboxListing of(Path inbox) throws IOException {
        InboxListing listing = new InboxListing(new ArrayList<>(), new TreeMap<>());
        listing.add(inbox, inbox);
        listing.files.sort(Comparator.comparing(Entry::written));
        return listing;
    }

    private void add(Path inbox, Path folder) throws IOException {
        for (Path each : DiskFiles.list(folder)) {
            String name = each.getFileName().toString();
            List<String> path = FileIntake.namesBelow(inbox, each);
            if (name.equals(InboxClaims.FOLDER)
                    || ZipUnpacker.isLitter(name)
                    || DOWNLOADING.matcher(name).matches()) {
                continue;
            }
            try {
                BasicFileAttributes found = Files.readAttributes(each, BasicFileAttributes.class);
                if (found.isRegularFile()) {
                    files.add(new Entry(each, path, found.size(), found.lastModifiedTime()));
                } else if (Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS)) {
                    add(inbox, each);
                }
            } catch (IOException e) {
                if (!(e instanceof NoSuchFileException)) {
                    unreadable.put(String.join("/", path), e);
                }
            }
        }
    }
}
