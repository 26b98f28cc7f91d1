package hhda.workspace.backup;

import hhda.exchange.outbound.Outbox;
import hhda.store.disk.DiskFiles;
import hhda.workspace.host.WorkspaceFolder;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The files that go in a backup. Other programs use the inbox, the outbox and chase lists, so those may vanish or be
 * unreadable, and the backup goes on without them. Every other file must be read.
 */
final class BackupContents {
    private final WorkspaceFolder folder;
    private final Map<String, Path> files = new LinkedHashMap<>();
    private final List<String> leftOut = new ArrayList<>();

    private BackupContents(WorkspaceFolder folder) {
        this.folder = folder;
    }

    static BackupContents list(WorkspaceFolder folder, Path databaseSnapshot) throws IOException {
        BackupContents contents = new BackupContents(folder);
        contents.files.put(folder.nameOf(folder.database()), databaseSnapshot);
        contents.addAll(folder.files(), Set.of(FileVisitOption.FOLLOW_LINKS));
        contents.addAll(folder.flows(), Set.of(FileVisitOption.FOLLOW_LINKS));
        contents.addAll(folder.chaseLists(), Set.of());
        // Without these, a restored workspace would take files that never reached the outbox for collected.
        for (Path undelivered : Outbox.undeliveredFolders(folder.work())) {
            contents.addAll(undelivered, Set.of());
        }
        // A link here leads to a gateway's folder, which is no part of the workspace.
        contents.addAll(folder.inbox(), Set.of());
        contents.addAll(folder.outbox(), Set.of());
        return contents;
    }

    /** Each file, under its name in the backup. */
    Map<String, Path> files() {
        return files;
    }

    List<String> leftOut() {
        return List.copyOf(leftOut);
    }

    /** Leaves a file out if the backup can do without it, and otherwise fails. */
    void unreadable(String name, IOException cause) throws IOException {
        Path file = folder.root().resolve(name);
        if (!file.startsWith(folder.inbox())
                && !file.startsWith(folder.outbox())
                && !file.startsWith(folder.chaseLists())) {
            throw cause;
        }
        if (!(cause instanceof NoSuchFileException)) {
            leftOut.add(name + " was left out of the backup. " + DiskFiles.describe(cause));
        }
    }

    private void addAll(Path part, Set<FileVisitOption> options) throws IOException {
        if (!Files.exists(part, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Files.walkFileTree(part, options, Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path each, BasicFileAttributes attributes) throws IOException {
                boolean skipped = DiskFiles.isSystemFile(each) || (options.isEmpty() && isJunction(each, attributes));
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path each, BasicFileAttributes attributes) {
                if (!attributes.isSymbolicLink() && Files.isRegularFile(each) && !DiskFiles.isSystemFile(each)) {
                    files.put(folder.nameOf(each), each);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path each, IOException cause) throws IOException {
                if (!DiskFiles.isSystemFile(each)) {
                    unreadable(folder.nameOf(each), cause);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    /** Java takes Windows' older kind of link for a folder that is also something other. So is a synced folder. */
    private boolean isJunction(Path each, BasicFileAttributes attributes) throws IOException {
        return attributes.isOther()
                && !each.toRealPath().startsWith(folder.root().toRealPath());
    }
}
