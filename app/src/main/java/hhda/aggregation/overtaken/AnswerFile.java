package hhda.aggregation.overtaken;

import hhda.aggregation.explain.SystemMovement;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import hhda.market.Refusal;
import hhda.store.Ledger;
import hhda.store.SqlSession;
import hhda.store.disk.DiskFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps what was worked out about overtaken runs for the next command. It holds no facts, so losing it costs only time. */
public record AnswerFile(Path file, boolean readOnly) {
    /** How a run's figures stood at a ledger entry. */
    record Answer(long entry, FigureChanges changes) {}

    /** Empty if the file is missing, damaged or another ledger's. Its last line names the entry that it was written at. */
    Map<Long, Answer> read(SqlSession sql) {
        try {
            List<String> lines = Files.readAllLines(file);
            String[] head = lines.get(lines.size() - 1).split(" ", -1);
            if (!ChangeStore.hashOfEntry(sql, Long.parseLong(head[0])).equals(Optional.of(head[1]))) {
                return Map.of();
            }
            Map<Long, Answer> answers = new HashMap<>();
            for (String line : lines.subList(0, lines.size() - 1)) {
                String[] items = line.split("\t", -1);
                answers.put(
                        Long.valueOf(items[0]),
                        new Answer(
                                Long.parseLong(items[1]),
                                new FigureChanges(Stream.of(items)
                                        .skip(2)
                                        .map(AnswerFile::parse)
                                        .toList())));
            }
            return answers;
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException | Refusal e) {
            return Map.of();
        }
    }

    void write(Map<Long, Answer> answers, Ledger.Head head) {
        if (readOnly) {
            return;
        }
        List<String> lines = new ArrayList<>();
        answers.forEach((run, answer) -> {
            if (answer.entry() <= head.entry()) {
                lines.add(run + "\t" + answer.entry()
                        + answer.changes().all().stream()
                                .map(change -> "\t" + format(change))
                                .collect(Collectors.joining()));
            }
        });
        lines.add(head.entry() + " " + head.hash());
        DiskFiles.replaceCache(file, out -> out.write(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
    }

    private static String format(FigureChange change) {
        String causes = change.causes().stream().map(Enum::name).collect(Collectors.joining(","));
        return Stream.of(
                        change.gspGroup(),
                        change.supplier(),
                        causes,
                        change.importMilliWh(),
                        change.exportMilliWh(),
                        change.lossMilliWh(),
                        change.disconnectedMilliWh(),
                        change.movedMilliWh())
                .map(String::valueOf)
                .collect(Collectors.joining("|"));
    }

    private static FigureChange parse(String text) {
        String[] items = text.split("\\|", -1);
        return new FigureChange(
                new GspGroup(items[0]),
                new ParticipantId(items[1]),
                Stream.of(items[2].split(",", -1))
                        .map(SystemMovement.Cause::valueOf)
                        .collect(Collectors.toSet()),
                Long.parseLong(items[3]),
                Long.parseLong(items[4]),
                Long.parseLong(items[5]),
                Long.parseLong(items[6]),
                Long.parseLong(items[7]));
    }
}
