package hhda.aggregation.output;

import hhda.aggregation.RunBasis;
import hhda.aggregation.RunScope;
import hhda.aggregation.RunWarning;
import hhda.exchange.outbound.OutboundFlow;
import hhda.exchange.outbound.Outbox;
import hhda.exchange.outbound.SentFile;
import hhda.exchange.outbound.SentFileStore;
import hhda.flow.FlowWriter;
import hhda.market.GspGroup;
import hhda.market.Participant;
import hhda.store.SqlSession;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A run replaces all that earlier runs of its day sent. So a recipient who had figures in a flow for a GSP Group, and
 * now has none, gets its last file again at zero. Otherwise the old energy would stand beside the new.
 *
 * @param earlier the last file of each flow, recipient and label that runs of the day had sent, oldest first
 */
public record ZeroFiles(List<SentFile> earlier, Outbox outbox) {
    /** The flows that carry energy. Each flow by BM Unit counts as its plain one, so that the two never go together. */
    private static final Map<String, String> PLAIN_FLOW = Map.of(
            "D0040", "D0040", "D0298", "D0040", "D0376", "D0376", "D0378", "D0376", "D0357", "D0357", "D0385", "D0385");

    private static final Set<String> COUNTS = Set.of("SET", "27J", "41J", "69K", "81K");
    private static final Set<String> VOLUMES =
            Set.of("ASC", "ASL", "ABE", "ABL", "28J", "29J", "42J", "43J", "70K", "71K", "82K", "83K");
    private static final Set<String> VOLUMES_WITH_LOSSES = Set.of("22I", "25I");
    private static final String VOLUME_WITH_CLASS = "05M";
    private static final Set<String> EVENTS = Set.of("66K", "77K");
    private static final DateTimeFormatter TIMESTAMP =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss").withZone(ZoneOffset.UTC);

    /** What one recipient holds for the day, and a later file replaces. */
    private record Holding(String flow, Participant recipient, GspGroup gspGroup) {
        static Holding of(String flow, Participant recipient, String label) {
            return new Holding(Objects.requireNonNull(PLAIN_FLOW.get(flow)), recipient, RunHeading.gspGroupOf(label));
        }
    }

    /** For a run whose files go out at a ledger entry, by an edition of the rules. */
    public static ZeroFiles before(SqlSession sql, LocalDate day, RunBasis sending, Outbox outbox) {
        if (!sending.edition().sendsZeroFiles()) {
            return new ZeroFiles(List.of(), outbox);
        }
        return new ZeroFiles(new SentFileStore(sql).lastOfDay(day, PLAIN_FLOW.keySet(), sending.knownAt()), outbox);
    }

    /** The earlier files that nothing among a run's own figures replaces. */
    public List<SentFile> leftStanding(List<OutboundFlow> figures, RunScope scope) {
        Map<Holding, SentFile> last = new LinkedHashMap<>();
        earlier.forEach(file -> last.put(Holding.of(file.flow(), file.recipient(), file.label()), file));
        figures.forEach(file -> last.remove(Holding.of(file.flow(), file.recipient(), file.label())));
        last.keySet().removeIf(holding -> !scope.covers(holding.gspGroup()) || !scope.isSentTo(holding.recipient()));
        return List.copyOf(last.values());
    }

    public Stream<OutboundFlow> besides(List<OutboundFlow> figures, RunHeading heading) {
        return leftStanding(figures, heading.run().scope()).stream().map(file -> zeroed(file, heading));
    }

    private OutboundFlow zeroed(SentFile file, RunHeading heading) {
        List<List<String>> records = outbox.recordsOf(file);
        return heading.flow(
                file.flow(),
                file.recipient(),
                records.get(0).get(0),
                RunHeading.gspGroupOf(file.label()),
                out -> records.stream()
                        .skip(1)
                        .limit(heading.settings().fillsEmptiedFilesWithZeros() ? records.size() : 0)
                        .forEach(record -> writeZeroed(out, record)));
    }

    private static void writeZeroed(FlowWriter out, List<String> record) {
        String group = record.get(0);
        @Nullable
        Object[] items = record.stream()
                .skip(1)
                .map(item -> item.isEmpty() ? null : item)
                .toArray();
        if (VOLUMES.contains(group)) {
            items[0] = 0;
        } else if (COUNTS.contains(group) || group.equals(VOLUME_WITH_CLASS)) {
            items[1] = 0;
        } else if (VOLUMES_WITH_LOSSES.contains(group)) {
            items[1] = 0;
            items[2] = 0;
        } else if (EVENTS.contains(group)) {
            items[1] = TIMESTAMP.parse(record.get(2), Instant::from);
            items[2] = TIMESTAMP.parse(record.get(3), Instant::from);
        }
        out.record(group, items);
    }

    /** The energy in a D0040 or D0298, from its main section. Other flows give zero. */
    public BigDecimal settledMwhOf(SentFile file) {
        return outbox.recordsOf(file).stream()
                .filter(record -> Set.of("ASC", "ABE").contains(record.get(0)))
                .map(record -> new BigDecimal(record.get(1)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public List<RunWarning> warnings(List<OutboundFlow> figures, RunScope scope) {
        return leftStanding(figures, scope).stream()
                .map(file -> new RunWarning(
                        null,
                        "Run " + file.run() + " sent " + file.recipient().id() + " a " + file.flow() + " for "
                                + RunHeading.gspGroupOf(file.label())
                                + ". This run has no figures to put in it, so it sends that file at zero."))
                .toList();
    }
}
