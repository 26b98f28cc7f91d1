package hhda.flow;

import hhda.flow.layout.Catalogue;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** What the reader made of a file. */
public record Reading(List<String> records, List<Fault> faults, List<Fault> warnings) {
    public static Reading of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Each record is given as its group and first item. */
    static Reading of(byte[] bytes) {
        List<String> records = new ArrayList<>();
        try (Lines lines = new Lines(new ByteArrayInputStream(bytes))) {
            FlowReader reader = new FlowReader(lines, Catalogue.builtIn());
            while (reader.next()) {
                records.add(reader.group() + " " + reader.text(0));
            }
            return new Reading(records, List.of(), reader.warnings());
        } catch (FaultyFile faulty) {
            return new Reading(records, faulty.faults(), List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
