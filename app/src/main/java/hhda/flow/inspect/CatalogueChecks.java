package hhda.flow.inspect;

import hhda.flow.Envelope;
import hhda.flow.FileFault;
import hhda.flow.FlowHeader;
import hhda.flow.RecordFields;
import hhda.flow.StructureChecker;
import hhda.flow.layout.DataItem;
import hhda.flow.layout.FlowLayout;
import hhda.flow.layout.FlowRoutes;
import hhda.flow.layout.GroupCondition;
import hhda.flow.layout.RecordGroup;
import hhda.market.MarketRole;
import hhda.market.SettlementDay;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that loading leaves to a flow's handler, judged from the file alone: its route, its conditional groups, its
 * MPANs and AMSIDs, its addresses, and the length of its days. The routes and conditions for asset metering are those of P375 2.1 and 2.2.
 */
final class CatalogueChecks {
    private static final Set<String> NO_GROUPS = Set.of();

    private final List<FileFault> faults;
    private final IdentifierRule identifiers;
    private final Map<String, Reading> subjects = new HashMap<>();
    private final Set<String> tested;
    private final IdentityHashMap<RecordGroup, Plan> plans = new IdentityHashMap<>();
    private final List<Open> open = new ArrayList<>();
    private @Nullable SettlementDay day;

    /** What a condition's subject last held. */
    private record Reading(String name, String value) {
        @Override
        public String toString() {
            return name + " is " + (value.isEmpty() ? "empty" : value);
        }
    }

    /** Where a group keeps what is judged, worked out once. A position is -1 if there is no such item. */
    private record Plan(int date, int period, List<Integer> watched, List<Integer> address) {}

    /** A record whose children are still coming. */
    private static final class Open {
        final String code;
        final long line;
        final List<RecordGroup> children;
        final Set<String> seen;
        int periods;
        long periodIds;

        @Nullable
        FileFault oddPeriod;

        Open(String code, long line, List<RecordGroup> children, boolean conditions) {
            this.code = code;
            this.line = line;
            this.children = children;
            this.seen = conditions ? new HashSet<>() : NO_GROUPS;
        }
    }

    CatalogueChecks(FlowLayout layout, FlowHeader header, long line, List<FileFault> faults) {
        this.faults = faults;
        this.identifiers = new IdentifierRule(layout, header);
        this.tested = layout.allGroups()
                .flatMap(group -> Stream.ofNullable(group.when()))
                .map(GroupCondition::subject)
                .collect(Collectors.toSet());
        MarketRole from = header.from().role();
        MarketRole to = header.to().role();
        subjects.put(GroupCondition.SENDER, new Reading("the sender's role", from.code()));
        subjects.put(GroupCondition.RECIPIENT, new Reading("the recipient's role", to.code()));
        String code = header.envelope() == Envelope.USER ? "ZHV" : "ZHD";
        if (!layout.routes().recipients().isEmpty() && !layout.routes().allows(from, to)) {
            faults.add(new FileFault(
                    line,
                    code,
                    "route",
                    "a " + layout.flow() + " has no route from " + FlowRoutes.nameOf(from) + " to "
                            + FlowRoutes.nameOf(to) + ". It goes "
                            + layout.routes().summary()));
        }
        open.add(new Open(code, line, layout.groups(), !tested.isEmpty()));
    }

    /** Judges a placed record. It is sound if every item fits its format, and only then are its values used. */
    void record(StructureChecker.Node node, RecordFields fields, long line, boolean sound) {
        closeTo(node.depth);
        RecordGroup group = node.group;
        Open parent = open.get(node.depth - 1);
        Plan plan = plans.get(group);
        if (plan == null) {
            plan = plan(group);
        }
        GroupCondition when = group.when();
        if (when != null) {
            parent.seen.add(group.code());
            Reading reading = subjects.get(when.subject());
            if (reading != null && !when.holds(reading.value())) {
                faults.add(new FileFault(line, group.code(), null, "the record must be left out when " + reading));
            }
        }
        if (plan.date() >= 0) {
            day = sound && !fields.isEmpty(plan.date())
                    ? new SettlementDay(LocalDate.ofEpochDay(fields.value(plan.date())))
                    : null;
        }
        if (group.periods()) {
            parent.periods++;
            if (sound && plan.period() >= 0) {
                number(parent, group, plan.period(), fields.value(plan.period()), line);
            }
        }
        for (int i = 0; i < plan.watched().size(); i++) {
            int at = plan.watched().get(i);
            watch(group, node.items[at], fields.text(at), line);
        }
        // P375 2.2.8, 2.2.10, 2.2.13 and 2.2.15: each item of the site's address is optional, but the address is not.
        if (!plan.address().isEmpty()
                && plan.address().stream()
                        .allMatch(at -> fields.isEmpty(at) || fields.text(at).isBlank())) {
            faults.add(new FileFault(
                    line,
                    group.code(),
                    null,
                    "the Metering Point's address is required, but every item of it is empty"));
        }
        if (!group.groups().isEmpty()) {
            open.add(new Open(group.code(), line, group.groups(), !tested.isEmpty()));
        }
    }

    private Plan plan(RecordGroup group) {
        List<DataItem> items = group.items();
        Plan plan = new Plan(
                group.indexOf(DataItem.SETTLEMENT_DATE),
                group.indexOf(DataItem.PERIOD),
                IntStream.range(0, items.size())
                        .filter(i -> IdentifierRule.covers(items.get(i))
                                || tested.contains(items.get(i).id()))
                        .boxed()
                        .toList(),
                IntStream.range(0, items.size())
                        .filter(i -> items.get(i).isSiteAddress())
                        .boxed()
                        .toList());
        plans.put(group, plan);
        return plan;
    }

    private void watch(RecordGroup group, DataItem item, String value, long line) {
        subjects.put(item.id(), new Reading(item.name(), value));
        if (IdentifierRule.covers(item) && value.matches("[0-9]{1,13}")) {
            identifiers
                    .fault(value)
                    .ifPresent(wrong -> faults.add(FileFault.quoting(
                            line, group.code(), item.toString(), value, shown -> shown + " " + wrong)));
        }
    }

    private static void number(Open parent, RecordGroup group, int item, long period, long line) {
        boolean possible = period >= 1 && period <= SettlementDay.MAX_PERIODS;
        if (parent.oddPeriod == null && (!possible || (parent.periodIds & (1L << period)) != 0)) {
            parent.oddPeriod = new FileFault(
                    line,
                    group.code(),
                    group.items().get(item).toString(),
                    possible ? "period " + period + " is given twice" : "no day has a period " + period);
        }
        parent.periodIds |= possible ? 1L << period : 0;
    }

    void finish() {
        closeTo(0);
    }

    private void closeTo(int depth) {
        while (open.size() > depth) {
            Open done = open.remove(open.size() - 1);
            for (RecordGroup child : done.children) {
                if (child.periods()) {
                    checkDay(done);
                }
                GroupCondition when = child.when();
                Reading reading = when == null ? null : subjects.get(when.subject());
                // A choice that is not made has its own fault.
                if (when != null
                        && reading != null
                        && when.holds(reading.value())
                        && child.min() > 0
                        && child.choice() == null
                        && !done.seen.contains(child.code())) {
                    faults.add(new FileFault(
                            done.line,
                            child.code(),
                            null,
                            "a record is missing under the " + done.code + " on line " + done.line
                                    + ", and is required when " + reading));
                }
            }
        }
    }

    private void checkDay(Open done) {
        if (day == null) {
            return;
        }
        int expected = day.periods();
        int highest = Long.SIZE - 1 - Long.numberOfLeadingZeros(done.periodIds);
        if (done.periods != expected) {
            faults.add(new FileFault(
                    done.line,
                    done.code,
                    null,
                    day + " has " + expected + " periods, but " + done.periods + (done.periods == 1 ? " is" : " are")
                            + " given"));
        } else if (done.oddPeriod != null) {
            faults.add(done.oddPeriod);
        } else if (highest > expected) {
            faults.add(new FileFault(done.line, done.code, null, day + " has no period " + highest));
        }
    }
}
