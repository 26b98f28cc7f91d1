package hhda.training.service;

import hhda.market.MarketRole;
import hhda.market.Participant;
import hhda.registration.instruction.InstructionType;
import hhda.registration.processing.InstructionLoader;

/** Who keeps a Metering System's details, and tells aggregators of changes to them. */
public enum SenderKind {
    SERVICE("service", "D0209", InstructionType.APPOINTMENT),
    /** A non half hourly collector. */
    COLLECTOR("collector", InstructionLoader.FROM_COLLECTORS, InstructionType.CONSUMPTION);

    private final String noun;
    private final String flow;
    private final InstructionType whole;

    SenderKind(String noun, String flow, InstructionType whole) {
        this.noun = noun;
        this.flow = flow;
        this.whole = whole;
    }

    public static SenderKind of(Participant sender) {
        return sender.role().equals(MarketRole.NHHDC) ? COLLECTOR : SERVICE;
    }

    public String noun() {
        return noun;
    }

    public String flow() {
        return flow;
    }

    /** The type of instruction that can carry any change of its. */
    InstructionType whole() {
        return whole;
    }
}
