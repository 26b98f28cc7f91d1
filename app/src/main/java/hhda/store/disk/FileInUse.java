package hhda.store.disk;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file cannot be replaced because another program has it open, which Windows and its shares do not allow. */
public final class FileInUse extends FileSystemException {
    private static final long serialVersionUID = 1L;

    private FileInUse(Path file) {
        super(
                file.toString(),
                null,
                file.getFileName()
                        + " seems to be open in another program, such as Excel. Close it there and try again.");
    }

    /** Throws if a file is in use. Renaming it to its own name changes nothing, and fails where replacing it would. */
    public static void check(Path file) throws FileInUse {
        if (mayBeReplaced(file) && !file.toFile().renameTo(file.toFile())) {
            throw new FileInUse(file);
        }
    }

    /** Why a file could not be replaced. Windows reports one that is in use as it does one that we may not change. */
    static FileSystemException diagnose(Path file, FileSystemException failure) {
        if (!mayBeReplaced(file)) {
            return Files.isRegularFile(file) ? new AccessDeniedException(file.toString()) : failure;
        }
        FileInUse inUse = new FileInUse(file);
        inUse.initCause(failure);
        return inUse;
    }

    private static boolean mayBeReplaced(Path file) {
        return Files.isRegularFile(file) && Files.isWritable(file);
    }
}
