package hhda.flow.layout;

import java.util.List;

/**
 * The data items that loaders read, each with its names in the layouts that ship. Where a group has more than one of an
 * item's names, the first in the list is meant.
 */
public enum FlowItem {
    // Numbering and headings.
    FILE_SEQUENCE_NUMBER("File Sequence Number"),
    INSTRUCTION_NUMBER("Instruction Number"),
    TYPE_CODE("Type Code"),
    SIGNIFICANT_DATE("Significant Date"),

    // Participants and Metering Systems.
    MPAN_CORE("MPAN Core", "Metering System Id"),
    PARTICIPANT_ID("Participant Id", "Market Participant Id"),
    PARTICIPANT_NAME("Market Participant Name"),
    MARKET_ROLE("Market Role", "Market Participant Role Code"),
    SUPPLIER_ID("Supplier Id"),
    DISTRIBUTOR_ID("Distributor Id"),
    DISTRIBUTOR_SHORT_CODE("Distributor Business Id"),
    REGISTRATION_AGENT_ID("MPAS Agent Id"),
    COLLECTOR_ID("Data Collector Id"),
    SVAA_ID("Supplier Volume Allocation Agent Id"),

    // Registration details.
    REGISTRATION_FROM("Effective from Settlement Date {REGI}"),
    APPOINTMENT_FROM("Effective from Settlement Date {DAA}"),
    APPOINTMENT_TO("Effective to Settlement Date {DAA}"),
    /** The start of any other relationship. */
    RELATIONSHIP_FROM(
            "Effective from Date {DCA}",
            "Effective from Settlement Date {PCSSCR}",
            "Effective from Settlement Date {MCR}",
            "Effective from Settlement Date {ESR}",
            "Effective from Settlement Date {MSLLFC}",
            "Effective from Settlement Date {MSGG}",
            "Effective from Settlement Date"),
    ADVANCE_TO("Effective to Settlement Date"),
    GSP_GROUP_ID("GSP Group Id"),
    LOSS_CLASS_ID("Line Loss Factor Class Id"),
    MEASUREMENT_CLASS_ID("Measurement Class Id"),
    ENERGISATION_STATUS("Energisation Status Id"),
    PROFILE_CLASS_ID("Profile Class Id"),
    SSC_ID("Standard Settlement Configuration (SSC) Id"),
    TIME_PATTERN_REGIME("Time Pattern Regime", "Time Pattern Regime Id"),
    ANNUAL_CONSUMPTION("Annualised Advance", "Estimated Annual Consumption"),

    // Half-hourly values.
    MEASUREMENT_QUANTITY("Measurement Quantity Id"),
    SETTLEMENT_DATE("Settlement Date"),
    SETTLEMENT_PERIOD("Settlement Period Id"),
    ACTUAL_OR_ESTIMATED("Actual/Estimated Indicator"),
    PERIOD_CONSUMPTION("Period Metered Consumption", "Smart Metered Period Consumption"),
    LOSS_FACTOR("Line Loss Factor"),
    DISCONNECTION_VOLUME("Estimated HH Demand Disconnection Volume"),
    EVENT_ID("Demand Control Event ID"),
    EVENT_START("Start Date and Time"),
    EVENT_END("End Date and Time"),

    // Requests.
    BM_UNIT_ID("BM Unit Id"),
    ALLOCATION_FROM("Effective from Settlement Date {MSBMU}"),
    REPORTING_FROM("Effective from Settlement Date {MSCM}"),
    REPORTING_TO("Effective to Settlement Date {MSCM}"),
    HISTORY_FROM("Metered Volume History From Date"),
    CONTRACT_REFERENCE("Contract Reference"),
    SERVICE_REFERENCE("Service Reference"),
    SERVICE_LEVEL_REFERENCE("Service Level Reference"),
    TERMINATION_REASON("Termination Reason"),

    // Market Domain Data.
    MDD_VERSION("MDD Version Number"),
    MDD_UPDATE_STATUS("MDD Update Status"),
    /** The start of a row of MDD. Several groups also quote the start of a participant's role, so that name is last. */
    STANDING_FROM(
            "Effective from Settlement Date {BMUIGG}",
            "Effective from Settlement Date {MCLA}",
            "Effective from Settlement Date {GGD}",
            "Effective From Date {PAA}",
            "Effective From Date {IAA & SVAA}",
            "Effective from Settlement Date {LLFC}",
            "Effective from Settlement Date {PCLA}",
            "Effective from Settlement Date {SSC}",
            "Effective from Settlement Date {VSCPC}",
            "Effective from Date {MPR}"),
    STANDING_TO(
            "Effective to Settlement Date {BMUIGG}",
            "Effective to Settlement Date {MCLA}",
            "Effective to Settlement Date {GGD}",
            "Effective to Date {PAA}",
            "Effective to Date {IAA & SVAA}",
            "Effective to Settlement Date {LLFC}",
            "Effective to Settlement Date {PCLA}",
            "Effective to Settlement Date {SSC}",
            "Effective to Settlement Date {VSCPC}",
            "Effective to Date {MPR}"),
    GSP_GROUP_NAME("GSP Group Name"),
    LOSS_CLASS_DESCRIPTION("Line Loss Factor Class Description"),
    LOSS_CLASS_INDICATOR("MS Specific LLF Class Indicator"),
    MEASUREMENT_CLASS_DESCRIPTION("Measurement Class Description"),
    PROFILE_CLASS_DESCRIPTION("Profile Class Description"),
    SSC_DESCRIPTION("Standard Settlement Configuration Desc"),
    DEFAULT_BM_UNIT_FLAG("Default BM Unit Flag"),
    CLOCK_CHANGE_DATE("Change Date"),
    GMT_TIME("GMT Time"),
    POST_CHANGE_LOCAL_TIME("Post Change Local Time"),
    SETTLEMENT_CODE("Settlement Code"),
    PAYMENT_DATE("Payment Date"),
    SVA_NOTIFICATION_DEADLINE("SVA Notification Deadline Date");

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
    private final List<String> layoutNames;

    FlowItem(String... layoutNames) {
        this.layoutNames = List.of(layoutNames);
    }

    List<String> layoutNames() {
        return layoutNames;
    }
}
