package hhda.registration.problem;

import java.util.List;

/** The values that the problem log can be filtered by. */
public record FilterChoices(List<String> sources, List<String> types, List<String> suppliers, List<String> gspGroups) {}
