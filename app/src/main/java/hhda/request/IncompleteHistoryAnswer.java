package hhda.request;

import hhda.market.DateRange;

/** Days that the answer to a request for history lacked, because their data was in an archive. */
public record IncompleteHistoryAnswer(Request request, DateRange days, String archiveName) {
    public String sentence() {
        return "The D0393 for " + request.mpan() + " lacks the data " + days + ". Bring back " + archiveName
                + ", then send request " + request.id() + "'s history again.";
    }
}
