package hhda.exchange.outbound;

import hhda.exchange.FileArea;
import hhda.exchange.FileArrival;
import hhda.exchange.FileFinding;
import hhda.exchange.ReceivedFile;
import hhda.flow.layout.FlowCatalogue;
import hhda.market.Dates;
import hhda.market.Participant;
import hhda.market.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A message that has no wire layout, and so goes as a page that can be printed or mailed. */
public record PrintableNotice(String flow, String title, Participant recipient, String label, List<String> paragraphs)
        implements OutboundFile {
    /** With a received file's id after it, the label of a notice that answers that file. */
    public static final String ABOUT_A_FILE = "file";

    private static final int WIDTH = 78;
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** The P0035 that tells a sender what is wrong with a file. */
    public static PrintableNotice invalidData(ReceivedFile file, List<FileFinding> findings, String request) {
        FileArrival arrival = file.arrival();
        Participant sender = arrival.source();
        if (sender == null) {
            throw new Refusal(arrival.name() + " has no readable header, so we cannot tell who should get a notice.");
        }
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("Your " + arrival.flow() + " file " + arrival.name()
                + (arrival.sequence() == null ? "" : ", sequence number " + arrival.sequence()) + ", delivered "
                + Dates.show(arrival.delivered())
                + (file.area() == FileArea.VALID ? ", was loaded with these problems." : ", has not been loaded."));
        findings.forEach(finding -> paragraphs.add(
                "- " + (finding.line() == null ? "" : "Line " + finding.line() + ": ") + finding.message()));
        if (findings.isEmpty()) {
            paragraphs.add(file.note());
        }
        paragraphs.add(request);
        return new PrintableNotice("P0035", "Invalid Data", sender, ABOUT_A_FILE + file.id(), paragraphs);
    }

    @Override
    public void write(SendStamp stamp, FlowCatalogue catalogue, OutputStream out) throws IOException {
        SenderDetails senderDetails = stamp.senderDetails();
        StringBuilder page = new StringBuilder(flow + " " + title
                + (senderDetails.testFlag().equals("OPER") ? "" : " (test data, " + senderDetails.testFlag() + ")")
                + "\n\n");
        page.append("From:   ")
                .append(senderDetails.us().id())
                .append(", ")
                .append(senderDetails.us().role().title())
                .append('\n');
        page.append("To:     ")
                .append(recipient.id())
                .append(", ")
                .append(recipient.role().title())
                .append('\n');
        page.append("Raised: ")
                .append(Dates.show(stamp.time()))
                .append(" by ")
                .append(oneLine(stamp.user()))
                .append('\n');
        paragraphs.forEach(
                text -> page.append('\n').append(oneLine(text).replaceAll("(.{1," + WIDTH + "})(?:\\s+|$)", "$1\n")));
        out.write(page.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** A file's name or a user's words must not start a line of their own, which could pass for a heading. */
    private static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }
}
