package hhda.aggregation.overtaken;

import hhda.aggregation.explain.SystemMovement;
import hhda.market.GspGroup;
import hhda.market.ParticipantId;
import java.util.Set;

/**
 * How one Supplier's figures in one GSP Group would now differ from those that a run sent. Energy is in milliwatt-hours.
 *
 * @param movedMilliWh the changes to import and export in each period, added up without their signs
 */
public record FigureChange(
        GspGroup gspGroup,
        ParticipantId supplier,
        Set<SystemMovement.Cause> causes,
        long importMilliWh,
        long exportMilliWh,
        long lossMilliWh,
        long disconnectedMilliWh,
        long movedMilliWh) {}
