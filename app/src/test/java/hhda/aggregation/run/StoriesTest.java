package hhda.aggregation.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.aggregation.explain.WithdrawalEffect;
import hhda.market.Progress;
import hhda.market.Refusal;
import hhda.market.SettlementCode;
import hhda.standing.Setting;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Holdings;
import hhda.testing.Mdd;
import hhda.testing.SmallMarket;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random stories of data, corrections, registration changes, withdrawals, trials and re-runs, held against a model. */
class StoriesTest {
    private static final List<String> SYSTEMS = List.of(SmallMarket.ONE, SmallMarket.TWO, SmallMarket.THREE);
    private static final List<String> SUPPLIERS = List.of("SUPA", "SUPB");
    private static final List<String> GROUPS = List.of("_C", "_J", "_A");
    private static final List<SettlementCode> CODES =
            List.of(SettlementCode.II, SettlementCode.SF, SettlementCode.SF, SettlementCode.R1);
    private static final LocalDate DAY = LocalDate.of(2026, 6, 15);
    private static final int STEPS = 40;

    private final SettlementModel model = new SettlementModel();
    /** Every file in the order that it came, by id. */
    private final Map<Long, Path> received = new TreeMap<>();

    private final Map<Run, Map<String, Long>> trials = new LinkedHashMap<>();
    private final List<Run> sent = new ArrayList<>();

    @TempDir
    Path scratch;

    private Random random;
    private Bench bench;
    private Workspace workspace;
    private int instructionFiles = 1;

    static LongStream seeds() {
        Long only = Long.getLong("hhda.seed");
        return only == null ? LongStream.range(0, Long.getLong("hhda.stories", 6)) : LongStream.of(only);
    }

    private Bench market(String name) throws IOException {
        Bench made = SmallMarket.of(Files.createDirectory(scratch.resolve(name)));
        made.clock.set("2026-07-01T09:00:00Z");
        Flow units = Mdd.bmUnits(2);
        GROUPS.forEach(group -> {
            units.add("GSG|" + group + "|A group");
            SUPPLIERS.forEach(
                    supplier -> units.add("SUP|" + supplier, "BMR|2_" + group + supplier + "000|20200101||T"));
        });
        made.receive(units);
        return made;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void recipientsHoldTheMeteredEnergyOnceAndAWithdrawnFileLeavesNoTrace(long seed) throws IOException {
        random = new Random(seed * 7919);
        bench = market("story");
        SYSTEMS.forEach(mpan -> model.registrations.put(
                mpan,
                new SettlementModel.Registration(true, mpan.equals(SmallMarket.THREE) ? "SUPB" : "SUPA", "_C", true)));
        try (Workspace opened = bench.open()) {
            workspace = opened;
            for (int step = 0; step < STEPS; step++) {
                step();
            }
            workspace.standing().set(Setting.BM_UNITS, "none", "To match the other workspace");
            Run last = workspace.runs().run(RunScope.whole(DAY, SettlementCode.R2), Progress.NONE);
            checkHoldings(last, model.settled());
            checkAgainstAWorkspaceWithoutTheWithdrawnFiles(last);
            assertThat(workspace.audit().verify(null, Progress.NONE).faults()).isEmpty();
        }
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private void step() {
        RunScope scope = RunScope.whole(DAY, any(CODES));
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> sendData();
            case 3, 4, 5 -> changeRegistration();
            case 6, 7 -> withdrawOrReinstate();
            case 8 -> trials.put(workspace.runs().trial(scope, Progress.NONE), model.settled());
            case 9 -> releaseATrial();
            case 10 -> workspace.standing().set(Setting.BM_UNITS, any(List.of("none", "_C", "_C,_J")), "A change");
            default -> checkHoldings(workspace.runs().run(scope, Progress.NONE), model.settled());
        }
    }

    private long receive(Flow flow) {
        Path file = bench.file("story" + received.size() + ".txt", flow.text());
        ProcessingResult processed = workspace.processing().receive(List.of(file), Progress.NONE);
        assertThat(processed.needsAttention()).as(processed.summary()).isFalse();
        received.put(processed.files().get(0).id(), file);
        return processed.files().get(0).id();
    }

    private void sendData() {
        int hour = random.nextInt(5) == 0 ? -1 : 1 + random.nextInt(20);
        Flow flow = SmallMarket.data()
                .created(hour < 0 ? "20620616060000" : String.format(Locale.ROOT, "20260616%02d0000", hour));
        Map<String, SettlementModel.Reading> readings = new TreeMap<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            // Even, so that a twentieth of it needs no rounding; and never twice the same, which would be a duplicate.
            readings.put(
                    any(SYSTEMS),
                    new SettlementModel.Reading(
                            random.nextInt(4) == 0 ? 1 + random.nextInt(47) : 48,
                            2 * (100 * received.size() + random.nextInt(100))));
        }
        readings.forEach((mpan, reading) -> flow.day(
                mpan,
                "AI",
                any(SUPPLIERS),
                SmallMarket.DAY,
                reading.periods(),
                any(List.of("A|", "E|")) + reading.kwh() + ".0"));
        model.files.add(new SettlementModel.DataFile(receive(flow), hour, readings));
    }

    private void changeRegistration() {
        String mpan = any(SYSTEMS);
        SettlementModel.Registration next = new SettlementModel.Registration(
                random.nextInt(5) > 0, any(SUPPLIERS), any(GROUPS), random.nextInt(5) > 0);
        String details = String.join(";", Flow.registration(next.supplier()))
                .replace("_C", next.gspGroup())
                .replace("20260101|E", next.energised() ? "20260101|E" : "20260101|D")
                .replace("DAA|20260101|20260101|", "DAA|20260101|20260101|" + (next.ours() ? "" : "20260531"));
        instructionFiles++;
        receive(Flow.instructions("DIST", instructionFiles)
                .instruction(instructionFiles + 2, "HH01", mpan, "20260101", details.split(";")));
        model.registrations.put(mpan, next);
    }

    private void withdrawOrReinstate() {
        if (model.files.isEmpty()) {
            return;
        }
        long id = any(model.files).id();
        long before = total(model.settled(), ".*");
        BigDecimal previewed = workspace.files().previewWithdrawal(id, Progress.NONE).days().stream()
                .map(WithdrawalEffect.Change::changeMwh)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        if (model.withdrawn.remove(id)) {
            workspace.files().reinstate(id, "Right after all");
        } else {
            model.withdrawn.add(id);
            workspace.files().withdraw(id, "Wrong");
        }
        assertThat(previewed).isEqualByComparingTo(BigDecimal.valueOf(total(model.settled(), ".*") - before, 3));
    }

    private void releaseATrial() {
        if (trials.isEmpty()) {
            return;
        }
        Run trial = any(List.copyOf(trials.keySet()));
        Map<String, Long> expected = trials.remove(trial);
        if (sent.stream()
                .anyMatch(run -> run.number() > trial.number() && run.scope().equals(trial.scope()))) {
            assertThatThrownBy(() -> workspace.runs().release(trial.number(), "Checked", Progress.NONE))
                    .hasMessageContaining("has since sent");
            return;
        }
        try {
            checkHoldings(workspace.runs().release(trial.number(), "Checked", Progress.NONE), expected);
        } catch (Refusal refused) {
            assertThat(model.withdrawn).isNotEmpty();
            assertThat(refused).hasMessageContaining("has since been withdrawn");
        }
    }

    private static long total(Map<String, Long> settled, String keys) {
        return settled.entrySet().stream()
                .filter(each -> each.getKey().matches(keys))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** Whether a recipient keeps the last file of each code or the last of all, it must hold this run's energy and no more. */
    private void checkHoldings(Run run, Map<String, Long> expected) {
        sent.add(run);
        SettlementCode code = run.scope().code();
        for (String recipient : code == SettlementCode.II ? List.of("CAPG") : List.of("CAPG", "SUPA", "SUPB")) {
            for (String codes : List.of(code.name(), "..")) {
                Map<String, BigDecimal> energy = Holdings.sums(bench, recipient, codes, "ASC|ABE");
                Map<String, BigDecimal> losses = Holdings.sums(bench, recipient, codes, "ASL|ABL");
                for (String group : GROUPS) {
                    long kwh = total(expected, (recipient.equals("CAPG") ? ".*" : recipient) + group);
                    String what = recipient + " in " + group + " after " + run.title();
                    assertThat(energy.getOrDefault(group, BigDecimal.ZERO))
                            .as(what)
                            .isEqualByComparingTo(BigDecimal.valueOf(kwh, 3));
                    assertThat(losses.getOrDefault(group, BigDecimal.ZERO))
                            .as(what)
                            .isEqualByComparingTo(BigDecimal.valueOf(kwh * 5, 5));
                }
            }
        }
    }

    private void checkAgainstAWorkspaceWithoutTheWithdrawnFiles(Run last) throws IOException {
        try (Workspace other = market("without").open()) {
            received.keySet().removeAll(model.withdrawn);
            received.values().forEach(file -> other.processing().receive(List.of(file), Progress.NONE));
            Run run = other.runs().run(last.scope(), Progress.NONE);
            assertThat(run.counts()).isEqualTo(last.counts());
            assertThat(other.runs().totals(1)).isEqualTo(workspace.runs().totals(last.number()));
            assertThat(other.runs().exceptions(1).all())
                    .isEqualTo(workspace.runs().exceptions(last.number()).all());
        }
    }
}
