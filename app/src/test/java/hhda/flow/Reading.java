package hhda.flow;

import hhda.flow.layout.FlowCatalogue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What the reader made of a file. */
public record Reading(List<String> records, List<FileFault> faults, List<FileFault> warnings) {
    public static Reading of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each record is given as its group and first item. */
    static Reading of(byte[] bytes) {
        List<String> records = new ArrayList<>();
        try (LineReader lines = new LineReader(new ByteArrayInputStream(bytes))) {
            FlowReader reader = new FlowReader(lines, FlowCatalogue.builtIn());
            while (reader.next()) {
                records.add(reader.group() + " " + lines.text().split("\\|", -1)[1]);
            }
            return new Reading(records, List.of(), reader.warnings());
        } catch (FaultyFile faulty) {
            return new Reading(records, faulty.faults(), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
