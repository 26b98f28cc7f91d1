package hhda.aggregation.check;

import hhda.aggregation.FindingType;
import hhda.aggregation.RunFinding;
import hhda.aggregation.run.SystemDay;
import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.ReceivedFile;
import hhda.exchange.UnresolvedFileStore;
import hhda.market.Mpan;
import hhda.market.SettlementDay;
import hhda.market.Words;
import hhda.store.SqlSession;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Notes the files and instructions that have not gone through, and that could bear on a run's day. */
record UnprocessedCheck(SqlSession sql, RunUnderCheck run) {
    private static final int INSTRUCTIONS_NAMED = 100;
    private static final Set<String> METERED_FLOWS = Set.of("D0036", "D0380", "D0375");
    private static final Set<String> FLOWS_THAT_CHANGE_NO_RUN = Set.of("D0151", "D0153", "D0391");

    List<RunFinding> findings() {
        List<RunFinding> findings = new ArrayList<>();
        for (ReceivedFile file : UnresolvedFileStore.files(sql)) {
            if (couldBear(file.arrival())) {
                String message = file.arrival().name()
                        + (file.area() == FileArea.ERROR ? " is in error. " : " has not been processed. ")
                        + file.note();
                findings.add(note("file " + file.id(), null, message, RunFinding.Cause.WHOLE_RUN.inFile(file.id())));
            }
        }
        List<CheckStore.OpenInstruction> open =
                new CheckStore(sql, run.basis().knownAt()).openInstructions(run.day(), INSTRUCTIONS_NAMED + 1);
        open.stream().limit(INSTRUCTIONS_NAMED).map(this::finding).forEach(findings::add);
        if (open.size() > INSTRUCTIONS_NAMED) {
            findings.add(note(
                    "more instructions",
                    null,
                    "More than " + INSTRUCTIONS_NAMED
                            + " instructions that could bear on this day have not been applied. Problems lists them all.",
                    RunFinding.Cause.WHOLE_RUN));
        }
        return findings;
    }

    /** A file of metered data cannot hold a day that had not begun when it was delivered. */
    private boolean couldBear(FileArrival file) {
        String flow = String.valueOf(file.flow());
        if (METERED_FLOWS.contains(flow)) {
            return !file.delivered().isBefore(SettlementDay.midnight(run.day()));
        }
        return !FLOWS_THAT_CHANGE_NO_RUN.contains(flow);
    }

    private RunFinding finding(CheckStore.OpenInstruction instruction) {
        Mpan mpan = Mpan.tryParse(String.valueOf(instruction.mpan())).orElse(null);
        String message = "Instruction " + instruction.number() + " from "
                + instruction.source().id() + (mpan == null ? "" : ", for " + mpan + ",") + " is "
                + Words.key(instruction.state()) + ".";
        RunFinding.Cause cause =
                new RunFinding.Cause(null, null, null, mpan, null, null).inInstruction(instruction.id());
        return note("instruction " + instruction.id(), mpan == null ? null : energyOf(mpan), message, cause);
    }

    /** What the Metering System settles at, or else what was sent for it. */
    private long energyOf(Mpan mpan) {
        List<SystemDay> settled = run.observed().settled();
        int low = 0;
        int high = settled.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (settled.get(middle).mpan().compareTo(mpan) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        boolean isSettled = low < settled.size() && settled.get(low).mpan().equals(mpan);
        return Math.abs(
                isSettled
                        ? settled.get(low).settledWh()
                        : run.observed().notAppointed().getOrDefault(mpan, 0L));
    }

    private static RunFinding note(String subject, @Nullable Long wh, String message, RunFinding.Cause cause) {
        return new RunFinding(
                new RunFinding.Key(FindingType.UNPROCESSED, subject, String.valueOf(wh)), wh, message, cause, null);
    }
}
