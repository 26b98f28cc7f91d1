package hhda.standing.mdd;

import hhda.flow.FlowReader;
import hhda.flow.layout.FlowItem;
import hhda.market.DateRange;
import hhda.market.Market;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.standing.Settings;
import hhda.standing.StandingColumn;
import hhda.standing.StandingKind;
import hhda.standing.StandingRow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Picks the records that an aggregator uses out of an MDD flow. The rest are only checked against the layout. */
final class MddSetReader {
    private static final int UNCHANGED = 0;
    private static final int REMOVED = 3;

    private final FlowReader reader;
    private final List<String> statuses;
    private final boolean incremental;
    private final List<MddSet.Stated> rows = new ArrayList<>();
    private final Map<String, StandingRow> seen = new HashMap<>();
    private String participant = "";
    private String gspGroup = "";
    private String ssc = "";
    private final Market market;
    private boolean sound = true;

    MddSetReader(FlowReader reader, Market market, Settings settings) {
        this.market = market;
        this.reader = reader;
        this.statuses = settings.mddUpdateStatuses();
        this.incremental = reader.header().flow().equals(MddFlowLoader.INCREMENTAL);
    }

    MddSet read() throws IOException {
        long version = 0;
        long follows = 0;
        long followsLine = 0;
        while (reader.next()) {
            switch (reader.group()) {
                case "MDD" -> version = reader.wholeNumber(FlowItem.MDD_VERSION);
                case "MDP" -> {
                    follows = reader.wholeNumber(FlowItem.MDD_VERSION);
                    followsLine = reader.line();
                }
                default -> record();
            }
        }
        return new MddSet(version, follows, followsLine, rows);
    }

    private void record() {
        switch (reader.group()) {
            case "MAP" -> {
                participant = value(FlowItem.PARTICIPANT_ID, StandingColumn.PARTICIPANT);
                state(
                        StandingKind.PARTICIPANT,
                        DateRange.ALWAYS,
                        participant,
                        value(FlowItem.PARTICIPANT_NAME, StandingColumn.NAME));
            }
            case "MPR" ->
                state(
                        StandingKind.ROLE,
                        dates(),
                        participant,
                        value(FlowItem.MARKET_ROLE, StandingColumn.ROLE),
                        value(FlowItem.DISTRIBUTOR_SHORT_CODE, StandingColumn.SHORT_CODE));
            case "GSG" -> {
                gspGroup = value(FlowItem.GSP_GROUP_ID, StandingColumn.GSP_GROUP);
                if (!reader.header().flow().equals(MddFlowLoader.BM_UNITS)) {
                    state(
                            StandingKind.GSP_GROUP,
                            DateRange.ALWAYS,
                            gspGroup,
                            value(FlowItem.GSP_GROUP_NAME, StandingColumn.NAME));
                }
            }
            case "GGD" ->
                state(
                        StandingKind.GSP_DISTRIBUTOR,
                        dates(),
                        gspGroup,
                        value(FlowItem.DISTRIBUTOR_ID, StandingColumn.DISTRIBUTOR));
            case "PAA" ->
                state(
                        StandingKind.GSP_AGENT,
                        dates(),
                        gspGroup,
                        value(FlowItem.REGISTRATION_AGENT_ID, StandingColumn.AGENT));
            case "IAA" -> state(StandingKind.GSP_SVAA, dates(), gspGroup, value(FlowItem.SVAA_ID, StandingColumn.SVAA));
            case "LLF" ->
                state(
                        StandingKind.LOSS_CLASS,
                        dates(),
                        value(FlowItem.DISTRIBUTOR_ID, StandingColumn.DISTRIBUTOR),
                        value(FlowItem.LOSS_CLASS_ID, StandingColumn.LOSS_CLASS),
                        value(FlowItem.LOSS_CLASS_INDICATOR, StandingColumn.INDICATOR),
                        value(FlowItem.LOSS_CLASS_DESCRIPTION, StandingColumn.NAME));
            // MDD gives neither a class's market nor whether it is reported by loss class. These stand only for a new
            // one.
            case "MCD" ->
                state(
                        StandingKind.MEASUREMENT_CLASS,
                        dates(),
                        value(FlowItem.MEASUREMENT_CLASS_ID, StandingColumn.MEASUREMENT_CLASS),
                        value(FlowItem.MEASUREMENT_CLASS_DESCRIPTION, StandingColumn.NAME),
                        Market.HH.name(),
                        "N");
            case "CTC" ->
                state(
                        StandingKind.CLOCK_CHANGE,
                        DateRange.ALWAYS,
                        day(FlowItem.CLOCK_CHANGE_DATE),
                        value(FlowItem.GMT_TIME, StandingColumn.GMT_TIME),
                        value(FlowItem.POST_CHANGE_LOCAL_TIME, StandingColumn.LOCAL_TIME));
            case "PST" ->
                state(
                        StandingKind.TIMETABLE,
                        DateRange.ALWAYS,
                        day(FlowItem.SETTLEMENT_DATE),
                        value(FlowItem.SETTLEMENT_CODE, StandingColumn.SETTLEMENT_CODE),
                        day(FlowItem.SVA_NOTIFICATION_DEADLINE),
                        day(FlowItem.PAYMENT_DATE));
            case "SUP" -> participant = value(FlowItem.SUPPLIER_ID, StandingColumn.SUPPLIER);
            case "BMR" ->
                state(
                        StandingKind.BM_UNIT,
                        dates(),
                        participant,
                        gspGroup,
                        value(FlowItem.BM_UNIT_ID, StandingColumn.BM_UNIT),
                        reader.character(FlowItem.DEFAULT_BM_UNIT_FLAG) == 'T' ? "Y" : "N");
            default -> profiles();
        }
    }

    private void profiles() {
        switch (market.hasProfileClasses() ? reader.group() : "") {
            case "PFC" ->
                state(
                        StandingKind.PROFILE_CLASS,
                        dates(),
                        value(FlowItem.PROFILE_CLASS_ID, StandingColumn.PROFILE_CLASS),
                        value(FlowItem.PROFILE_CLASS_DESCRIPTION, StandingColumn.NAME));
            case "SCE", "SCI" -> {
                ssc = value(FlowItem.SSC_ID, StandingColumn.SSC);
                state(StandingKind.SSC, dates(), ssc, value(FlowItem.SSC_DESCRIPTION, StandingColumn.NAME));
            }
            case "TPR" ->
                state(
                        StandingKind.SSC_REGIME,
                        DateRange.ALWAYS,
                        ssc,
                        value(FlowItem.TIME_PATTERN_REGIME, StandingColumn.REGIME));
            case "VSD" ->
                state(
                        StandingKind.SSC_PROFILE_CLASS,
                        dates(),
                        ssc,
                        value(FlowItem.PROFILE_CLASS_ID, StandingColumn.PROFILE_CLASS));
            default -> {
                /* No aggregator uses the rest. */
            }
        }
    }

    private String value(FlowItem item, StandingColumn attribute) {
        try {
            return attribute.clean(reader.text(item));
        } catch (Refusal e) {
            reject(item, e.getMessage());
            return "";
        }
    }

    private String day(FlowItem item) {
        return reader.date(item).toString();
    }

    private DateRange dates() {
        try {
            return DateRange.of(reader.date(FlowItem.STANDING_FROM), reader.optionalDate(FlowItem.STANDING_TO));
        } catch (Refusal e) {
            reject(FlowItem.STANDING_TO, e.getMessage().replaceFirst("^The", "the"));
            return DateRange.ALWAYS;
        }
    }

    private void reject(FlowItem item, String cause) {
        sound = false;
        reader.reject(item, cause.replaceFirst("\\.$", ""));
    }

    private void state(StandingKind kind, DateRange dates, String... values) {
        int status = incremental ? statuses.indexOf(reader.text(FlowItem.MDD_UPDATE_STATUS)) : 1;
        if (status < 0) {
            reject(
                    FlowItem.MDD_UPDATE_STATUS,
                    "'" + reader.text(FlowItem.MDD_UPDATE_STATUS) + "' is none of " + Words.list(statuses)
                            + ", which the setting " + Words.key(Setting.MDD_UPDATE_STATUS) + " gives");
        }
        if (!sound || status == UNCHANGED) {
            return;
        }
        StandingRow row = StandingRow.of(kind, List.of(values), dates);
        StandingRow other = status == REMOVED ? null : seen.put(kind + " " + row.key() + " " + dates.from(), row);
        if (other == null) {
            rows.add(new MddSet.Stated(row, reader.line(), status == REMOVED));
        } else if (!other.equals(row)) {
            sound = false;
            reader.rejectRecord(row.key() + " is given twice with the same start and different details");
        }
    }
}
