package hhda.workspace.host;

import hhda.store.WorkspaceUnavailable;
import hhda.store.disk.DiskFiles;
import hhda.store.disk.FilePermissions;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;

/** Lets one piece of work at a time change a workspace, across programs. The system frees it if its holder dies. */
public final class WorkLock implements AutoCloseable {
    /** How long to wait for another program to finish. */
    public static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final Duration STEP = Duration.ofMillis(100);

    private final FileChannel channel;

    private WorkLock(FileChannel channel) {
        this.channel = channel;
    }

    public static WorkLock take(WorkspaceFolder folder, Duration patience) throws IOException {
        return take(folder, patience, () -> {});
    }

    /** The same, saying once if it has to wait. */
    public static WorkLock take(WorkspaceFolder folder, Duration patience, Runnable onWait) throws IOException {
        Path file = DiskFiles.createDirectories(folder.work()).resolve("lock");
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            FilePermissions.inherit(file);
            for (Duration waited = Duration.ZERO; !isTaken(channel); waited = waited.plus(STEP)) {
                if (waited.compareTo(patience) >= 0) {
                    throw new WorkspaceUnavailable("The workspace " + folder.root()
                            + " is busy: another window or command is changing it. Try again when that has finished.");
                }
                if (waited.isZero()) {
                    onWait.run();
                }
                DiskFiles.pause(STEP);
            }
            return new WorkLock(channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    private static boolean isTaken(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProgram) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
