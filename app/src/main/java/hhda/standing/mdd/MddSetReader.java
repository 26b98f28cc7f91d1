package hhda.standing.mdd;

import hhda.flow.FlowReader;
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
                case "MDD" -> version = reader.number(0, 0);
                case "MDP" -> {
                    follows = reader.number(0, 0);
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
                participant = value(0, StandingColumn.PARTICIPANT);
                state(StandingKind.PARTICIPANT, DateRange.ALWAYS, participant, value(1, StandingColumn.NAME));
            }
            case "MPR" ->
                state(
                        StandingKind.ROLE,
                        dates(1),
                        participant,
                        value(0, StandingColumn.ROLE),
                        value(3, StandingColumn.SHORT_CODE));
            case "GSG" -> {
                gspGroup = value(0, StandingColumn.GSP_GROUP);
                if (!reader.header().flow().equals(MddFlowLoader.BM_UNITS)) {
                    state(StandingKind.GSP_GROUP, DateRange.ALWAYS, gspGroup, value(1, StandingColumn.NAME));
                }
            }
            case "GGD" -> state(StandingKind.GSP_DISTRIBUTOR, dates(3), gspGroup, value(0, StandingColumn.DISTRIBUTOR));
            case "PAA" -> state(StandingKind.GSP_AGENT, dates(3), gspGroup, value(0, StandingColumn.AGENT));
            case "IAA" -> state(StandingKind.GSP_SVAA, dates(3), gspGroup, value(0, StandingColumn.SVAA));
            case "LLF" ->
                state(
                        StandingKind.LOSS_CLASS,
                        dates(6),
                        value(0, StandingColumn.DISTRIBUTOR),
                        value(3, StandingColumn.LOSS_CLASS),
                        value(5, StandingColumn.INDICATOR),
                        value(4, StandingColumn.NAME));
            // MDD gives neither a class's market nor whether it is reported by loss class. These stand only for a new
            // one.
            case "MCD" ->
                state(
                        StandingKind.MEASUREMENT_CLASS,
                        dates(2),
                        value(0, StandingColumn.MEASUREMENT_CLASS),
                        value(1, StandingColumn.NAME),
                        Market.HH.name(),
                        "N");
            case "CTC" ->
                state(
                        StandingKind.CLOCK_CHANGE,
                        DateRange.ALWAYS,
                        day(0),
                        value(1, StandingColumn.GMT_TIME),
                        value(2, StandingColumn.LOCAL_TIME));
            case "PST" ->
                state(
                        StandingKind.TIMETABLE,
                        DateRange.ALWAYS,
                        day(1),
                        value(0, StandingColumn.SETTLEMENT_CODE),
                        day(3),
                        day(2));
            case "SUP" -> participant = value(0, StandingColumn.SUPPLIER);
            case "BMR" ->
                state(
                        StandingKind.BM_UNIT,
                        dates(1),
                        participant,
                        gspGroup,
                        value(0, StandingColumn.BM_UNIT),
                        reader.character(3) == 'T' ? "Y" : "N");
            default -> profiles();
        }
    }

    private void profiles() {
        switch (market == Market.NHH ? reader.group() : "") {
            case "PFC" ->
                state(
                        StandingKind.PROFILE_CLASS,
                        dates(3),
                        value(0, StandingColumn.PROFILE_CLASS),
                        value(1, StandingColumn.NAME));
            case "SCE", "SCI" -> {
                ssc = value(0, StandingColumn.SSC);
                state(StandingKind.SSC, dates(2), ssc, value(1, StandingColumn.NAME));
            }
            case "TPR" -> state(StandingKind.SSC_REGIME, DateRange.ALWAYS, ssc, value(0, StandingColumn.REGIME));
            case "VSD" -> state(StandingKind.SSC_PROFILE_CLASS, dates(1), ssc, value(0, StandingColumn.PROFILE_CLASS));
            default -> {
                /* No aggregator uses the rest. */
            }
        }
    }

    /** A D0270 record is the D0269 one with an update status in front. */
    private int at(int item) {
        return incremental ? item + 1 : item;
    }

    private String value(int item, StandingColumn attribute) {
        try {
            return attribute.clean(reader.isEmpty(at(item)) ? "" : reader.text(at(item)));
        } catch (Refusal e) {
            reject(at(item), e.getMessage());
            return "";
        }
    }

    private String day(int item) {
        return reader.date(at(item)).toString();
    }

    private DateRange dates(int start) {
        try {
            return DateRange.of(reader.date(at(start)), reader.optionalDate(at(start + 1)));
        } catch (Refusal e) {
            reject(at(start + 1), e.getMessage().replaceFirst("^The", "the"));
            return DateRange.ALWAYS;
        }
    }

    private void reject(int item, String cause) {
        sound = false;
        reader.reject(item, cause.replaceFirst("\\.$", ""));
    }

    private void state(StandingKind kind, DateRange dates, String... values) {
        int status = incremental ? statuses.indexOf(reader.text(0)) : 1;
        if (status < 0) {
            reject(
                    0,
                    "'" + reader.text(0) + "' is none of " + Words.list(statuses) + ", which the setting "
                            + Words.key(Setting.MDD_UPDATE_STATUS) + " gives");
        }
        if (!sound || status == UNCHANGED) {
            return;
        }
        StandingRow row = StandingRow.of(kind, List.of(values), dates);
        StandingRow other = status == REMOVED ? null : seen.put(kind + " " + row.key() + " " + dates.from(), row);
        if (other == null) {
            rows.add(new MddSet.Stated(row, reader.line(), status == REMOVED));
        } else if (!other.equals(row)) {
            reject(at(0), row.key() + " is given twice with the same start and different details");
        }
    }
}
