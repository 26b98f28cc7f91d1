package hhda.workspace.handover;

import hhda.report.export.TextFormat;
import hhda.report.table.ExportableRows;
import hhda.store.disk.DiskFiles;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** A zip that is written one file at a time, and ends with their checksums in the form that {@code sha256sum -c} reads. */
public final class HandoverZip implements AutoCloseable {
    private static final String COMMENT = "HHDA Workbench hand-over";
    private static final int BUFFER = 1 << 16;

    private final ZipOutputStream zip;
    private final Instant made;
    private final ByteArrayOutputStream checksums = new ByteArrayOutputStream();

    @FunctionalInterface
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    HandoverZip(OutputStream out, Instant made) {
        this.zip = new ZipOutputStream(out);
        this.made = made;
        zip.setLevel(Deflater.BEST_SPEED);
        zip.setComment(COMMENT);
    }

    /** Whether a file is a hand-over that this program made. */
    public static boolean isOne(Path file) {
        try (ZipFile opened = new ZipFile(file.toFile())) {
            return COMMENT.equals(opened.getComment());
        } catch (IOException notZip) {
            return false;
        }
    }

    /** The content must leave its stream open. */
    void add(String name, DiskFiles.Content content) throws IOException {
        MessageDigest digest = DiskFiles.sha256();
        begin(name);
        content.writeTo(new DigestOutputStream(zip, digest));
        checksums.writeBytes(
                (HexFormat.of().formatHex(digest.digest()) + "  " + name + "\n").getBytes(StandardCharsets.UTF_8));
    }

    void addText(String name, Text text) throws IOException {
        add(name, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
            text.writeTo(writer);
            writer.flush();
        });
    }

    void addCsv(String name, ExportableRows<?> rows) throws IOException {
        addText(name, out -> TextFormat.CSV.write(rows, out));
    }

    void addChecksums() throws IOException {
        begin("SHA256SUMS");
        checksums.writeTo(zip);
    }

    private void begin(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTime(made.toEpochMilli());
        zip.putNextEntry(entry);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
