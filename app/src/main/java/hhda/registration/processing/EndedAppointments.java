package hhda.registration.processing;

import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.registration.history.RelationshipType;
import hhda.registration.instruction.Instruction;
import hhda.registration.problem.ShortRefresh;
import java.time.LocalDate;
import java.util.Optional;

/** Counts the appointments that a refresh ends or takes away, one to a Metering System, to tell whether it is short. */
final class EndedAppointments {
    private static final int FEWEST_ENDED = 5;
    private static final int ONE_IN = 10;

    private final Instruction refresh;
    private final LocalDate today;
    private long ended;
    private long appointments;

    EndedAppointments(Instruction refresh, LocalDate today) {
        this.refresh = refresh;
        this.today = today;
    }

    /** An appointment that ran out long ago is not counted, or years of them would hide the loss of those that are left. */
    void add(RelationshipHistory before, RelationshipHistory after) {
        LocalDate lastDay = lastAppointedDay(before);
        if (lastAppointedDay(after).isBefore(lastDay)) {
            ended++;
            appointments++;
        } else if (!lastDay.isBefore(today)) {
            appointments++;
        }
    }

    private static LocalDate lastAppointedDay(RelationshipHistory history) {
        LocalDate last = LocalDate.MIN;
        for (Relationship appointment : history.of(RelationshipType.DAA)) {
            if (history.lastDay(appointment).isAfter(last)) {
                last = history.lastDay(appointment);
            }
        }
        return last;
    }

    Optional<ShortRefresh> shortRefresh() {
        boolean isShort = ended >= FEWEST_ENDED && ended * ONE_IN > appointments;
        return isShort ? Optional.of(new ShortRefresh(refresh, ended, appointments)) : Optional.empty();
    }
}
