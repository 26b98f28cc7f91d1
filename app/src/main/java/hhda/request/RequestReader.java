package hhda.request;

import hhda.flow.FlowReader;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the requests in a file of any of the five flows. */
final class RequestReader {
    private final RequestKind kind;
    private final FlowReader reader;
    private final long file;
    private final long firstId;
    private final List<Request> requests = new ArrayList<>();
    private @Nullable Long fileNumber;

    RequestReader(RequestKind kind, FlowReader reader, long file, long firstId) {
        this.kind = kind;
        this.reader = reader;
        this.file = file;
        this.firstId = firstId;
    }

    List<Request> read() throws IOException {
        while (reader.next()) {
            switch (reader.group()) {
                case "44C", "13I", "733" -> fileNumber = reader.number(0, 0);
                case "45C" -> add(reader.number(0, 0), reader.text(1), null, reader.date(3), null, reader.text(2));
                case "14I" ->
                    add(
                            reader.number(0, 0),
                            reader.text(1),
                            null,
                            reader.date(2),
                            reader.optionalDate(3),
                            reader.isEmpty(4) ? null : reader.text(4));
                case "81M" -> add(reader.number(0, 0), reader.text(1), null, reader.date(2), null, null);
                case "312" -> add(null, reader.text(0), reader.date(2), reader.date(1), null, reader.text(3));
                case "313" ->
                    requests.get(requests.size() - 1).services().addAll(List.of(reader.text(0), reader.text(1)));
                case "297" -> add(null, reader.text(0), reader.date(1), reader.date(1), null, reader.text(2));
                case "300" -> {
                    Request ended = requests.remove(requests.size() - 1);
                    add(null, ended.mpan(), ended.registration(), ended.from(), reader.date(0), ended.value());
                }
                default -> {
                    /* A D0151's dates for other agents. */
                }
            }
        }
        return requests;
    }

    private void add(
            @Nullable Long number,
            String mpan,
            @Nullable LocalDate registration,
            LocalDate from,
            @Nullable LocalDate to,
            @Nullable String value) {
        requests.add(new Request(
                firstId + requests.size(),
                kind,
                reader.header().from(),
                file,
                fileNumber,
                number,
                mpan,
                registration,
                from,
                to,
                value,
                new ArrayList<>()));
    }
}
