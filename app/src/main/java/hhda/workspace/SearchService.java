package hhda.workspace;

import hhda.aggregation.Run;
import hhda.aggregation.run.RunStore;
import hhda.exchange.ReceivedFile;
import hhda.exchange.ReceivedFileStore;
import hhda.market.Dates;
import hhda.market.Mpan;
import hhda.market.Words;
import hhda.paging.PagedQuery;
import hhda.registration.history.RelationshipType;
import hhda.registration.portfolio.SystemSearch;
import hhda.registration.problem.InstructionFilter;
import hhda.registration.store.InstructionStore;
import hhda.registration.store.SystemSearchStore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds an MPAN, file, instruction or run from a few typed characters. */
public final class SearchService {
    private static final int EACH = 5;
    private static final Pattern INSTRUCTION =
            Pattern.compile("(?i)(?:instruction )?(?:P:)?([A-Z]{4})? ?([0-9]{1,12})");

    private final WorkspaceServices services;

    public enum Kind {
        METERING_SYSTEM,
        RUN,
        INSTRUCTION,
        FILE
    }

    /** Something found. Its id is an MPAN's core, a run's number, or an instruction's or file's id. */
    public record Hit(Kind kind, long id, String title, String detail) {}

    SearchService(WorkspaceServices services) {
        this.services = services;
    }

    public List<Hit> find(String typed) {
        String text = typed.strip();
        return text.isEmpty()
                ? List.of()
                : Stream.of(systems(Mpan.unspaced(text)), runs(text), instructions(text), files(text))
                        .flatMap(each -> each.limit(EACH))
                        .toList();
    }

    private Stream<Hit> systems(String digits) {
        if (!digits.matches("[0-9]{3,13}")) {
            return Stream.empty();
        }
        List<SystemSearch.Found> found = SystemSearchStore.list(
                        services.database, new SystemSearch(digits, services.host.today(), Map.of()))
                .page(null, 0, EACH);
        if (found.isEmpty()) {
            return Mpan.tryParse(digits).stream()
                    .map(mpan -> new Hit(Kind.METERING_SYSTEM, mpan.core(), digits, "Never held"));
        }
        return found.stream()
                .map(each -> new Hit(
                        Kind.METERING_SYSTEM, each.mpan().core(), each.mpan().toString(), detailOf(each)));
    }

    private static String detailOf(SystemSearch.Found system) {
        if (system.values().isEmpty()) {
            return system.standing();
        }
        return system.values().get(RelationshipType.SUP) + " in "
                + system.values().get(RelationshipType.GGP);
    }

    private Stream<Hit> runs(String text) {
        String wanted = Dates.tryParse(text)
                .map(LocalDate::toString)
                .orElseGet(() -> text.toLowerCase(Locale.ROOT).replaceFirst("^run ?", ""));
        List<Run> runs = new ArrayList<>(RunStore.list(services.database).all());
        Collections.reverse(runs);
        return runs.stream()
                .filter(run -> wanted.matches("[0-9]+")
                        ? wanted.equals(Long.toString(run.number()))
                        : (run.scope() + " " + run.scope().day().date())
                                .toLowerCase(Locale.ROOT)
                                .contains(wanted))
                .map(run -> new Hit(
                        Kind.RUN,
                        run.number(),
                        "Run " + run.number(),
                        run.scope().toString()));
    }

    private Stream<Hit> instructions(String text) {
        Matcher typed = INSTRUCTION.matcher(text);
        if (!typed.matches()) {
            return Stream.empty();
        }
        return new SourceService(services)
                .participants().stream()
                        .filter(source ->
                                typed.group(1) == null || source.id().text().equalsIgnoreCase(typed.group(1)))
                        .flatMap(source -> InstructionStore.list(
                                services.database,
                                InstructionFilter.ALL.from(source.toString()).numbered(Long.parseLong(typed.group(2))))
                                .all()
                                .stream())
                        .map(each -> new Hit(
                                Kind.INSTRUCTION,
                                each.instruction().id(),
                                each.instruction().title(),
                                each.instruction().subject() + ", "
                                        + Words.key(each.status().state())));
    }

    private Stream<Hit> files(String text) {
        PagedQuery<ReceivedFile> listing = ReceivedFileStore.list(services.database, null, text);
        return listing
                .page(new PagedQuery.Order<>("id", Comparator.comparingLong(ReceivedFile::id), true), 0, EACH)
                .stream()
                .map(file -> new Hit(
                        Kind.FILE,
                        file.id(),
                        file.arrival().name(),
                        Words.capitalise(Words.key(file.area())) + ", delivered "
                                + Dates.show(file.arrival().delivered())));
    }
}
