package hhda.training.drill;

import hhda.ledger.LedgerAction;
import hhda.market.MarketRole;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionState;
import hhda.training.service.TrainingFlowWriter;
import java.util.List;

/** Reprocessing, resending, and a discarded refresh. */
final class InstructionDrills {
    private static final String NEW_SUPPLIER = "SUP9";

    private InstructionDrills() {}

    static List<Drill> all() {
        return List.of(reprocess(), resend(), refresh());
    }

    private static Drill reprocess() {
        return new Drill(
                "reprocess",
                Drill.Topic.INSTRUCTIONS,
                "Reprocess",
                "An instruction names an unknown Supplier.",
                "Get instruction 2 applied just as it was sent.",
                List.of(
                        "Read the reason: missing standing data may be the cause.",
                        "Ring the MDD desk for the latest version.",
                        "Press Reprocess, and explain why."),
                out -> out.send(1, 1, out.appoint(1), out.appoint(2, out.detail(RelationshipType.SUP, NEW_SUPPLIER))),
                Drill.Call.ready(
                        DrillMarket.MDD_DESK,
                        NEW_SUPPLIER + " is a new Supplier. The version that has it is now loaded.",
                        out -> out.publish(NEW_SUPPLIER, MarketRole.SUPPLIER)),
                out -> out.is(2, InstructionState.APPLIED));
    }

    private static Drill resend() {
        return new Drill(
                "resend",
                Drill.Topic.INSTRUCTIONS,
                "Resend",
                "An instruction appoints us to a site with no collector.",
                "Report the failure, and see instruction 2 superseded by a sound one.",
                List.of(
                        "Read the reason: nothing on our side could cure it.",
                        "Press Ask for a resend, then send the failure report.",
                        "Ring the agent."),
                out -> out.send(1, 1, out.appoint(1), out.appointWithout(2, RelationshipType.DCA)),
                new Drill.Call(
                        DrillMarket.THE_AGENT,
                        out -> out.hasDone(LedgerAction.RESEND_REQUESTED),
                        "We have had no D0023 from you. Mark the instruction for resending, and send the failure report.",
                        "We have your D0023, and have sent the appointment again with its collector.",
                        out -> out.send(2, 3, out.appoint(2))),
                out -> out.is(2, InstructionState.SUPERSEDED));
    }

    private static Drill refresh() {
        return new Drill(
                "refresh",
                Drill.Topic.INSTRUCTIONS,
                "A discarded refresh",
                "One faulty site has sunk the whole of a refresh.",
                "Get a full refresh from DST1 applied.",
                List.of(
                        "Read which site is at fault. Only a new refresh can put it right.",
                        "On Files, open Sources and record a request for a full refresh.",
                        "Ring the agent."),
                out -> {
                    out.send(1, 1, out.appoint(1), out.appoint(2));
                    sendRefresh(out, 2, out.appointWithout(3, RelationshipType.GGP));
                },
                new Drill.Call(
                        DrillMarket.THE_AGENT,
                        out -> out.hasDone(LedgerAction.REFRESH_REQUESTED),
                        "We can see the fault. Record your request for a new refresh, under Sources on the Files screen, and ring again.",
                        "We have given the site its GSP Group, and sent a new refresh.",
                        out -> sendRefresh(out, 3, out.appoint(3))),
                out -> out.source(DrillMarket.AGENT).refresh().lastFull() != null);
    }

    private static void sendRefresh(DrillMarket out, int file, TrainingFlowWriter.Letter third) {
        out.deliver(
                DrillMarket.name(file),
                out.post(MarketRole.SMRA, DrillMarket.AGENT)
                        .refresh(file, file + 1, out.start(), List.of(out.appoint(1), out.appoint(2), third)));
    }
}
