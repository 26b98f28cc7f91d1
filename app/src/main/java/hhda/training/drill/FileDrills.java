package hhda.training.drill;

import hhda.exchange.FileArea;
import hhda.ledger.LedgerAction;
import hhda.market.MarketRole;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.InstructionState;
import hhda.training.service.SenderRegister;
import java.util.List;

/** A gap, a duplicate, and each of the three causes of a file problem. */
final class FileDrills {
    private FileDrills() {}

    static List<Drill> all() {
        return List.of(gap(), duplicate(), ours(), theirs(), transmission());
    }

    private static Drill gap() {
        return new Drill(
                "gap",
                Drill.Topic.FILES,
                "A gap in the numbers",
                "A file from DST1 sits in receipt and will not load.",
                "Get all three of DST1's files loaded, in order.",
                List.of(
                        "Open the waiting file and read what it is waiting for.",
                        "Press Resolve, choose Transmission, and let it write the P0035 notice.",
                        "Ring the agent. Once the lost file is here, the waiting one follows by itself."),
                out -> {
                    out.send(1, 1, out.appoint(1));
                    out.send(3, 3, out.appoint(3));
                },
                new Drill.Call(
                        DrillMarket.THE_AGENT,
                        out -> out.hasDone(LedgerAction.FILE_SENT),
                        "We sent three files. If one has not reached you, send us a P0035 notice that says which.",
                        "We have your notice, and have sent file 2 again.",
                        out -> out.send(2, 2, out.appoint(2))),
                out -> out.has(DrillMarket.AGENT, 2, FileArea.VALID) && out.isThrough(DrillMarket.AGENT, 3));
    }

    private static Drill duplicate() {
        return new Drill(
                "duplicate",
                Drill.Topic.FILES,
                "A duplicate",
                "Two files bear one number, and DST1 has been disabled.",
                "Put the extra copy out of the way, and get file 2 loaded.",
                List.of(
                        "Open the file in error. It says whether it is an exact copy.",
                        "Ring the agent, to be sure that it meant to send only one.",
                        "Press Resolve and choose Transmission: the copy goes to corrupt, and the source is enabled."),
                out -> {
                    out.send(1, 1, out.appoint(1));
                    out.deliver(DrillMarket.name(1) + "_again", out.file(1, 1, out.appoint(1)));
                    out.send(2, 2, out.appoint(2));
                },
                Drill.Call.ready(
                        DrillMarket.THE_AGENT,
                        "We sent file 1 only once, so the network must have delivered it twice. We have nothing to send again.",
                        out -> {}),
                out -> out.has(DrillMarket.AGENT, 1, FileArea.CORRUPT) && out.isThrough(DrillMarket.AGENT, 2));
    }

    private static Drill ours() {
        return new Drill(
                "ours",
                Drill.Topic.FILES,
                "The fault is ours",
                "The first file from a new agent, DST2, has been rejected.",
                "Get DST2's file loaded without asking DST2 for anything.",
                List.of(
                        "Open the file in error: our Market Domain Data does not know its sender.",
                        "Ring the MDD desk for the latest version.",
                        "Press Resolve and choose Ours: the file goes back to receipt, and the source is enabled."),
                out -> out.deliver(
                        "D0209_DST2_1",
                        out.post(MarketRole.SMRA, DrillMarket.NEW_AGENT)
                                .instructions(
                                        1,
                                        1,
                                        List.of(DrillMarket.change(
                                                DrillMarket.site(DrillMarket.NEW_AGENT, 1),
                                                SenderRegister.EMPTY,
                                                out.register(out.detail(
                                                        RelationshipType.LLF,
                                                        DrillMarket.NEW_AGENT + "/" + DrillMarket.IMPORT_CLASS)))))),
                Drill.Call.ready(
                        DrillMarket.MDD_DESK,
                        "You were a version behind. The latest, which has DST2 as a registration agent, is now loaded.",
                        out -> out.publish(DrillMarket.NEW_AGENT, MarketRole.SMRA)),
                out -> out.isThrough(DrillMarket.NEW_AGENT, 1) && out.is(1, InstructionState.APPLIED));
    }

    private static Drill theirs() {
        return new Drill(
                "source",
                Drill.Topic.FILES,
                "The fault is the source's",
                "File 2 is misnumbered, and file 3 is stuck behind it.",
                "Void the faulty files, and get the agent's revised file loaded.",
                List.of(
                        "Open the file in error, and see which instruction number was expected.",
                        "Ring the agent, and note the number of its revised file.",
                        "Press Resolve, choose The source's, and enter that number: file 3 is voided, and the source is enabled."),
                out -> {
                    out.send(1, 1, out.appoint(1));
                    out.send(2, 7, out.appoint(2));
                    out.send(3, 8, out.appoint(3));
                },
                Drill.Call.ready(
                        DrillMarket.THE_AGENT,
                        "Our numbering slipped. Treat files 2 and 3 as void: everything in them is in a revised file, number 4, which we have just sent.",
                        out -> out.send(4, 2, out.appoint(2), out.appoint(3))),
                out -> out.has(DrillMarket.AGENT, 3, FileArea.ERROR) && out.isThrough(DrillMarket.AGENT, 4));
    }

    private static Drill transmission() {
        return new Drill(
                "transmission",
                Drill.Topic.FILES,
                "Damaged on the way",
                "File 2 has a garbled date in it.",
                "Free the damaged file's number, and get a sound copy loaded.",
                List.of(
                        "Open the file in error, and find the marked line.",
                        "Press Resolve and choose Transmission: the file goes to corrupt, which frees its number.",
                        "Ring the agent for an exact copy."),
                out -> {
                    out.send(1, 1, out.appoint(1));
                    out.deliver(
                            DrillMarket.name(2), out.file(2, 2, out.appoint(2)).replace("ISD|2", "ISD|#"));
                },
                new Drill.Call(
                        DrillMarket.THE_AGENT,
                        out -> out.has(DrillMarket.AGENT, 2, FileArea.CORRUPT),
                        "Our own copy is sound. Ring again when you have moved yours to the corrupt area, or a second would be a duplicate.",
                        "We have sent an exact copy of file 2.",
                        out -> out.deliver(DrillMarket.name(2) + "_again", out.file(2, 2, out.appoint(2)))),
                out -> out.isThrough(DrillMarket.AGENT, 2));
    }
}
