package hhda.request;

import java.time.LocalDate;

/**
 * An analyst's ending of an accepted allocation or reporting request.
 *
 * @param from the first day on which the request no longer applies
 * @param lastRequest the id of the latest request that was held when it was ended
 */
public record RequestEnding(LocalDate from, long lastRequest) {}
