package hhda.workspace.handover;

import static hhda.workspace.handover.OwnershipModel.COLLECTORS;
import static hhda.workspace.handover.OwnershipModel.DAYS;
import static hhda.workspace.handover.OwnershipModel.OPEN;
import static hhda.workspace.handover.OwnershipModel.SUPPLIERS;
import static hhda.workspace.handover.OwnershipModel.date;
import static hhda.workspace.handover.OwnershipModel.wire;
import static org.assertj.core.api.Assertions.assertThat;

import hhda.aggregation.ExceptionRecord;
import hhda.aggregation.Run;
import hhda.aggregation.RunScope;
import hhda.market.Progress;
import hhda.market.SettlementCode;
import hhda.market.Words;
import hhda.store.disk.DiskFiles;
import hhda.testing.Bench;
import hhda.testing.Flow;
import hhda.testing.Unzipped;
import hhda.workspace.ProcessingResult;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random stories of changes of Supplier, corrections, data, requests and runs. Each hand-over must hold all of its own, and no more. */
class HandoverPropertyTest {
    private static final List<String> SYSTEMS = IntStream.rangeClosed(1, 3)
            .mapToObj(serial -> Flow.mpan(12, serial))
            .toList();
    private static final int STEPS = 30;

    /** Goes wherever a person can write anything. */
    private static final String GOSSIP = "SUPA_SUPB_CAPG";

    /** No two versions have the same kWh. */
    private record Version(boolean disconnection, long file, String mpan, int day, String named, int kwh) {}

    private record Asked(String sender, String mpan, int day) {}

    private record Raised(long run, int day, ExceptionRecord exception) {}

    private final OwnershipModel model = new OwnershipModel();
    private final List<Version> versions = new ArrayList<>();
    private final Set<Long> withdrawn = new HashSet<>();
    private final List<Asked> requests = new ArrayList<>();
    private final List<Raised> exceptions = new ArrayList<>();
    private final Map<String, Integer> dayOfRunFile = new HashMap<>();
    private final List<String> received = new ArrayList<>();

    @TempDir
    Path scratch;

    private Random random;
    private Bench bench;
    private Workspace workspace;
    private int instructions;

    static LongStream seeds() {
        Long only = Long.getLong("hhda.seed");
        return only == null ? LongStream.range(0, Long.getLong("hhda.stories", 6)) : LongStream.of(only);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aSupplierGetsAllOfItsOwnAndNothingElse(long seed) throws IOException {
        random = new Random(seed * 7919);
        bench = Bench.withMdd(scratch);
        try (Workspace opened = bench.open()) {
            workspace = opened;
            SYSTEMS.forEach(this::register);
            Stream.of("X|SUPA", "X|SUPB", "G|CAPG").forEach(this::ask);
            for (int step = 0; step < STEPS; step++) {
                step();
            }
            for (String supplier : SUPPLIERS) {
                Unzipped zip = handOver(HandoverRecipient.supplier(supplier));
                checkNoStranger(zip, supplier);
                checkHistories(zip, supplier);
                checkVersions(zip, supplier);
                checkRequestsAndExceptions(zip, supplier);
                checkSentFiles(zip, supplier);
            }
            checkPanel(handOver(HandoverRecipient.PANEL));
        }
    }

    private Unzipped handOver(HandoverRecipient recipient) {
        return Unzipped.checked(workspace
                .handovers()
                .make(recipient, scratch.resolve("handover.zip"), Progress.NONE)
                .file());
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private int anyDay() {
        return 1 + random.nextInt(DAYS);
    }

    private void step() throws IOException {
        switch (random.nextInt(14)) {
            case 0, 1, 2, 3 -> sendValues(false);
            case 4 -> sendValues(true);
            case 5, 6 -> register(any(SYSTEMS));
            case 7 -> withdrawOrReinstate();
            case 8 -> ask(any(List.of("X|SUPA", "X|SUPB", "G|CAPG")));
            case 9 ->
                receive(Flow.of("D0375001", "G|CAPG")
                        .add("61K|RESERVE|20260601000000|20260606000000", "62K|" + any(SYSTEMS) + "||"));
            case 10 -> workspace.runs().trial(RunScope.whole(date(anyDay()), SettlementCode.SF), Progress.NONE);
            default -> run();
        }
    }

    private long receive(Flow flow) {
        received.add(flow.text());
        ProcessingResult result = workspace
                .processing()
                .receive(List.of(bench.file(GOSSIP + received.size() + ".txt", flow.text())), Progress.NONE);
        assertThat(result.needsAttention()).as(result.summary() + flow.text()).isFalse();
        return result.files().get(0).id();
    }

    private void register(String mpan) {
        instructions++;
        receive(Flow.instructions("DIST", instructions)
                .instruction(
                        instructions,
                        "HH01",
                        mpan,
                        wire(1),
                        model.rewrite(mpan, random).toArray(String[]::new)));
    }

    /** One collector's file covers every Metering System, whoever has it, and names any Supplier. */
    private void sendValues(boolean disconnection) {
        Flow flow = Flow.of(disconnection ? "D0375001" : "D0036001", "C|" + any(COLLECTORS));
        if (disconnection) {
            flow.add("61K|E1|20260531230000|20260606230000");
        }
        List<Version> sent = new ArrayList<>();
        for (String mpan : SYSTEMS) {
            for (int day : Stream.of(anyDay(), anyDay()).distinct().toList()) {
                Version version =
                        new Version(disconnection, 0, mpan, day, any(SUPPLIERS), 1 + versions.size() + sent.size());
                sent.add(version);
                if (disconnection) {
                    flow.add("62K|" + mpan + "|AI|" + version.named, "63K|" + wire(day))
                            .add(Collections.nCopies(48, "64K|" + version.kwh + ".0")
                                    .toArray(String[]::new));
                } else {
                    flow.day(mpan, "AI", version.named, wire(day), 48, "A|" + version.kwh + ".0");
                }
            }
        }
        long file = receive(flow);
        sent.forEach(each -> versions.add(new Version(disconnection, file, each.mpan, each.day, each.named, each.kwh)));
    }

    private void withdrawOrReinstate() {
        if (versions.isEmpty()) {
            return;
        }
        long file = any(versions).file;
        if (withdrawn.remove(file)) {
            workspace.files().reinstate(file, GOSSIP);
        } else {
            withdrawn.add(file);
            workspace.files().withdraw(file, GOSSIP);
        }
    }

    private void ask(String from) {
        Asked asked = new Asked(from.replace('|', ':'), any(SYSTEMS), 1 + random.nextInt(2));
        requests.add(asked);
        long number = requests.stream()
                .filter(each -> each.sender.equals(asked.sender))
                .count();
        receive(Flow.of("D0354001", from)
                .add("13I|" + number, "14I|" + number + "|" + asked.mpan + "|" + wire(asked.day) + "||"));
    }

    private void run() throws IOException {
        int day = anyDay();
        Set<String> before = outbox().keySet();
        Run run = workspace.runs().run(RunScope.whole(date(day), SettlementCode.SF), Progress.NONE);
        workspace
                .runs()
                .exceptions(run.number())
                .all()
                .forEach(each -> exceptions.add(new Raised(run.number(), day, each)));
        outbox().keySet().stream().filter(name -> !before.contains(name)).forEach(name -> dayOfRunFile.put(name, day));
    }

    private Map<String, String> outbox() throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (Path file : DiskFiles.list(bench.folder.resolve("outbox"))) {
            files.put(file.getFileName().toString(), Files.readString(file));
        }
        return files;
    }

    private static String rivalOf(String supplier) {
        return supplier.equals("SUPA") ? "SUPB" : "SUPA";
    }

    private void checkNoStranger(Unzipped zip, String supplier) {
        List<String> forbidden = new ArrayList<>(List.of(rivalOf(supplier), "CAPG", "D0385", "RESERVE"));
        SYSTEMS.stream()
                .filter(mpan -> !model.everOwns(supplier, mpan))
                .filter(mpan ->
                        requests.stream().noneMatch(each -> each.sender.endsWith(supplier) && each.mpan.equals(mpan)))
                .forEach(forbidden::add);
        zip.files().forEach((name, text) -> assertThat(name + text).as(name).doesNotContain(forbidden));
        assertThat(zip.files().keySet())
                .allMatch(
                        name -> name.matches(
                                "README.txt|SHA256SUMS|(metering-systems|relationships|requests|exceptions|disconnections|sent|consumption/2026-06).csv|sent/.*"));
    }

    private void checkHistories(Unzipped zip, String supplier) {
        List<String> relationships = new ArrayList<>();
        List<String> spans = new ArrayList<>();
        for (String mpan : SYSTEMS) {
            for (int day = 1; day <= OPEN; day++) {
                String start = date(day) + " " + mpan + " ";
                model.on(mpan, day)
                        .filter(each -> each.supplier().equals(supplier))
                        .ifPresent(each -> {
                            spans.add(start + each.collector() + " DIST/" + each.lossClass());
                            Stream.of(
                                            "SUP " + supplier,
                                            "DAA -",
                                            "DCA " + each.collector(),
                                            "MCL C",
                                            "EST E",
                                            "LLF DIST/" + each.lossClass(),
                                            "GGP _C")
                                    .forEach(value -> relationships.add(start + value));
                        });
            }
        }
        assertThat(byDay(zip.rows("relationships.csv", "from to mpan type value")))
                .containsExactlyInAnyOrderElementsOf(relationships);
        assertThat(byDay(zip.rows("metering-systems.csv", "from to mpan collector lossClass")))
                .containsExactlyInAnyOrderElementsOf(spans);
    }

    /** Repeats rows that start with two dates, once for each of their days. */
    private static List<String> byDay(List<String> rows) {
        return rows.stream()
                .map(row -> row.split(" ", 3))
                .flatMap(row -> LocalDate.parse(row[0])
                        .datesUntil((row[1].equals("-") ? date(OPEN) : LocalDate.parse(row[1])).plusDays(1))
                        .map(day -> day + " " + row[2]))
                .toList();
    }

    private void checkVersions(Unzipped zip, String supplier) {
        for (boolean disconnection : List.of(false, true)) {
            assertThat(versionsIn(zip, disconnection))
                    .containsExactlyInAnyOrderElementsOf(versions.stream()
                            .filter(each ->
                                    each.disconnection == disconnection && model.owns(supplier, each.mpan, each.day))
                            .map(each -> row(each).replace(rivalOf(supplier), "another"))
                            .toList());
        }
    }

    private static List<String> versionsIn(Unzipped zip, boolean disconnection) {
        return zip.rows(
                disconnection ? "disconnections.csv" : "consumption/", "mpan date supplier withdrawn kwh1 kwh48 kwh49");
    }

    private String row(Version each) {
        return each.mpan + " " + date(each.day) + " " + each.named + " " + withdrawn.contains(each.file)
                + (" " + each.kwh + ".000").repeat(2) + " -";
    }

    private void checkRequestsAndExceptions(Unzipped zip, String supplier) {
        assertThat(zip.rows("requests.csv", "sender mpan from"))
                .isEqualTo(requests.stream()
                        .filter(each -> each.sender.endsWith(supplier))
                        .map(each -> each.sender + " " + each.mpan + " " + date(each.day))
                        .toList());
        assertThat(zip.rows("exceptions.csv", "run mpan check other"))
                .containsExactlyInAnyOrderElementsOf(exceptions.stream()
                        .filter(each -> supplier.equals(String.valueOf(each.exception.supplier()))
                                && model.owns(supplier, each.exception.mpan().toString(), each.day))
                        .map(each -> row(each).replace(rivalOf(supplier), "another"))
                        .toList());
    }

    private static String row(Raised each) {
        return each.run + " " + each.exception.mpan() + " " + Words.key(each.exception.check()) + " "
                + Objects.toString(each.exception.other(), "-");
    }

    private void checkSentFiles(Unzipped zip, String supplier) throws IOException {
        List<String> listed = new ArrayList<>();
        List<String> included = new ArrayList<>();
        outbox().forEach((name, text) -> {
            if (name.contains("_" + supplier + "_")) {
                boolean own = !text.contains(rivalOf(supplier))
                        && (!dayOfRunFile.containsKey(name) || isAllOwn(supplier, text, dayOfRunFile.get(name)));
                listed.add(name + (own ? " included" : " withheld"));
                if (own) {
                    included.add(text);
                }
            }
        });
        assertThat(zip.rows("sent.csv", "name copy")).containsExactlyInAnyOrderElementsOf(listed);
        assertThat(zip.under("sent/").values()).containsExactlyInAnyOrderElementsOf(included);
    }

    private boolean isAllOwn(String supplier, String text, int day) {
        return SYSTEMS.stream().anyMatch(mpan -> model.owns(supplier, mpan, day))
                && SYSTEMS.stream().filter(text::contains).allMatch(mpan -> model.owns(supplier, mpan, day));
    }

    private void checkPanel(Unzipped zip) throws IOException {
        assertThat(Stream.concat(versionsIn(zip, false).stream(), versionsIn(zip, true).stream()))
                .containsExactlyInAnyOrderElementsOf(
                        versions.stream().map(this::row).toList());
        assertThat(zip.rows("requests.csv", "sender"))
                .isEqualTo(requests.stream().map(Asked::sender).toList());
        assertThat(zip.rows("exceptions.csv", "run mpan check other"))
                .containsExactlyInAnyOrderElementsOf(
                        exceptions.stream().map(HandoverPropertyTest::row).toList());
        assertThat(zip.under("sent/").values()).containsExactlyInAnyOrderElementsOf(outbox().values());
        assertThat(zip.under("received/").values()).containsAll(received);
        assertThat(zip.rows("tables/instruction.csv", "number")).hasSize(instructions);
    }
}
