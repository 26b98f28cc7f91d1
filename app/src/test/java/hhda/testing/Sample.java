package hhda.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A hand-typed flow from samples.txt, with the edits that spoil it. */
public record Sample(String flow, String from, String to, String records, List<Edit> edits) {
    public static final String MPAN = Flow.mpan(12, 1);
    public static final String AMSID = Flow.mpan(77, 1);

    public record Edit(String old, String replacement, String fault) {}

    public static List<Sample> all() {
        try (InputStream in = Sample.class.getResourceAsStream("/hhda/flow/samples.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1))
                    .skip(1)
                    .map(Sample::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Sample of(String flow) {
        return all().stream()
                .filter(sample -> sample.flow.startsWith(flow))
                .findFirst()
                .orElseThrow();
    }

    private static Sample parse(String block) {
        List<String> lines = block.lines().toList();
        String[] head = lines.get(0).split(" ", -1);
        return new Sample(
                head[0],
                head[1],
                head[2],
                lines.get(1),
                lines.stream()
                        .skip(2)
                        .map(line -> line.substring(2).split(" => ", -1))
                        .map(parts -> new Edit(parts[0], parts[1], parts[2]))
                        .toList());
    }

    public Sample with(String old, String replacement) {
        assertThat(records).contains(old);
        return new Sample(flow, from, to, records.replace(old, replacement), edits);
    }

    public Sample between(String sender, String recipient) {
        return new Sample(flow, sender, recipient, records, edits);
    }

    public Flow file() {
        Flow file = Flow.of(flow, from).to(to);
        for (String record : records.replace("%M", MPAN).replace("%A", AMSID).split(" ; ", -1)) {
            int star = record.indexOf('*');
            IntStream.rangeClosed(1, star < 0 ? 1 : Integer.parseInt(record.substring(0, star)))
                    .forEach(number -> file.add(record.substring(star + 1).replace("#", Integer.toString(number))));
        }
        return file;
    }

    public String text() {
        return file().text();
    }

    @Override
    public String toString() {
        return flow + " to " + to;
    }
}
