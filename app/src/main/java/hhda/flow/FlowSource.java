package hhda.flow;

import hhda.market.Refusal;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A file that can be read from its start as often as needed, so that none of it has to be held. */
public record FlowSource(String name, long size, Opener opener) {
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** The file itself, or each file in it if it is a zip. */
    public static List<FlowSource> in(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new Refusal(
                    Files.isDirectory(file)
                            ? file + " is a folder. Choose one file in it."
                            : "There is no file " + file + ".");
        }
        try (InputStream in = Files.newInputStream(file)) {
            FlowSource whole =
                    new FlowSource(file.getFileName().toString(), Files.size(file), () -> Files.newInputStream(file));
            if (whole.size > SizeLimits.MAX_FILE_BYTES) {
                throw new Refusal(file + " is larger than 2 GB.");
            }
            String magic = HexFormat.of().formatHex(in.readNBytes(4));
            if (!magic.equals("504b0304") && !magic.equals("504b0506")) {
                return List.of(whole);
            }
            return members(file, whole);
        } catch (SizeLimits.PastLimit e) {
            throw new Refusal(file + " cannot be opened: " + e.getMessage() + ".", e);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(file.toString(), e);
        }
    }

    public static Refusal unreadable(String name, Exception cause) {
        return new Refusal(name + " cannot be read: " + whyUnreadable(cause) + ".", cause);
    }

    private static String whyUnreadable(Exception cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission is denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "it is no longer there";
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return "it is damaged (" + cause.getMessage() + ")";
        }
        return String.valueOf(cause.getMessage());
    }

    private static List<FlowSource> members(Path file, FlowSource whole) throws IOException {
        SizeLimits.checkDirectory(whole);
        try (ZipFile zip = zip(file)) {
            List<FlowSource> members = new SizeLimits()
                    .admit(zip).stream()
                            .filter(entry -> !entry.isDirectory()
                                    && !entry.getName().matches("(?is)(.*/)?(\\..*|thumbs\\.db|desktop\\.ini)"))
                            .map(entry -> new FlowSource(
                                    ZipNames.readable(entry), entry.getSize(), () -> member(file, entry.getName())))
                            .toList();
            if (members.isEmpty()) {
                throw new Refusal(file + " is a zip that holds no files.");
            }
            return members;
        }
    }

    private static InputStream member(Path file, String name) throws IOException {
        ZipFile zip = zip(file);
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            zip.close();
            throw new NoSuchFileException(name);
        }
        return new FilterInputStream(SizeLimits.open(zip, entry)) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }

    private static ZipFile zip(Path file) throws IOException {
        return new ZipFile(file.toFile(), ZipNames.CHARSET);
    }
}
