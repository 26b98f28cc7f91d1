package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The text of each file in a zip, by name. */
public record Unzipped(SortedMap<String, String> files) {

    /** The zip's SHA256SUMS must list every other file in it, rightly. */
    public static Unzipped checked(Path file) {
        SortedMap<String, String> files = new TreeMap<>();
        List<String> checksums = new ArrayList<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readAllBytes();
                    files.put(entry.getName(), new String(bytes, StandardCharsets.UTF_8));
                    checksums.add(HexFormat.of().formatHex(DiskFiles.sha256().digest(bytes)) + "  " + entry.getName());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        checksums.removeIf(line -> line.endsWith("  SHA256SUMS"));
        assertThat(files.get("SHA256SUMS").lines()).containsExactlyInAnyOrderElementsOf(checksums);
        return new Unzipped(files);
    }

    public String text(String name) {
        assertThat(files.keySet()).contains(name);
        return files.get(name);
    }

    /** The files whose names start so. */
    public SortedMap<String, String> under(String prefix) {
        return files.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    /** The rows of the CSV files whose names start so, each as the values of some keys with spaces between and "-" for none. */
    public List<String> rows(String prefix, String keys) {
        return under(prefix).values().stream()
                .flatMap(text -> CsvReader.builder().ofNamedCsvRecord(text).stream())
                .map(row -> values(row, keys))
                .toList();
    }

    private static String values(NamedCsvRecord row, String keys) {
        return Stream.of(keys.split(" "))
                .map(row::getField)
                .map(value -> value.isEmpty() ? "-" : value)
                .collect(Collectors.joining(" "));
    }
}
