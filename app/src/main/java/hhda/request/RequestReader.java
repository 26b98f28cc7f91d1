package hhda.request;

import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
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
                case "44C", "13I", "733" -> fileNumber = reader.wholeNumber(FlowItem.FILE_SEQUENCE_NUMBER);
                case "45C" ->
                    add(
                            reader.wholeNumber(FlowItem.INSTRUCTION_NUMBER),
                            reader.text(FlowItem.MPAN_CORE),
                            null,
                            reader.date(FlowItem.ALLOCATION_FROM),
                            null,
                            reader.text(FlowItem.BM_UNIT_ID));
                case "14I" ->
                    add(
                            reader.wholeNumber(FlowItem.INSTRUCTION_NUMBER),
                            reader.text(FlowItem.MPAN_CORE),
                            null,
                            reader.date(FlowItem.REPORTING_FROM),
                            reader.optionalDate(FlowItem.REPORTING_TO),
                            reader.optionalText(FlowItem.CONTRACT_REFERENCE));
                case "81M" ->
                    add(
                            reader.wholeNumber(FlowItem.INSTRUCTION_NUMBER),
                            reader.text(FlowItem.MPAN_CORE),
                            null,
                            reader.date(FlowItem.HISTORY_FROM),
                            null,
                            null);
                case "312" ->
                    add(
                            null,
                            reader.text(FlowItem.MPAN_CORE),
                            reader.date(FlowItem.REGISTRATION_FROM),
                            reader.date(FlowItem.APPOINTMENT_FROM),
                            null,
                            reader.text(FlowItem.CONTRACT_REFERENCE));
                case "313" ->
                    requests.get(requests.size() - 1)
                            .services()
                            .addAll(List.of(
                                    reader.text(FlowItem.SERVICE_REFERENCE),
                                    reader.text(FlowItem.SERVICE_LEVEL_REFERENCE)));
                case "297" ->
                    add(
                            null,
                            reader.text(FlowItem.MPAN_CORE),
                            reader.date(FlowItem.REGISTRATION_FROM),
                            reader.date(FlowItem.REGISTRATION_FROM),
                            null,
                            reader.text(FlowItem.TERMINATION_REASON));
                case "300" -> {
                    Request ended = requests.remove(requests.size() - 1);
                    add(
                            null,
                            ended.mpan(),
                            ended.registration(),
                            ended.from(),
                            reader.date(FlowItem.APPOINTMENT_TO),
                            ended.value());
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
