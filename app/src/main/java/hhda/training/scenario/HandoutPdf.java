package hhda.training.scenario;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.Font;
import com.lowagie.text.FontFactory;
import com.lowagie.text.HeaderFooter;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Phrase;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfWriter;
import hhda.market.Refusal;
import hhda.market.Words;
import hhda.registration.history.Relationship;
import hhda.registration.history.RelationshipHistory;
import hhda.store.disk.DiskFiles;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A play as a PDF: a first page with the event and the questions, then the answers for each aggregator. */
public final class HandoutPdf {
    private static final int MARGIN = 44;
    private static final Color RULE = new Color(0xd0d7de);
    private static final Color SHADE = new Color(0xeef2f6);
    private static final Font TITLE = FontFactory.getFont(FontFactory.HELVETICA_BOLD, 16);
    private static final Font HEADING = FontFactory.getFont(FontFactory.HELVETICA_BOLD, 11);
    private static final Font BODY = FontFactory.getFont(FontFactory.HELVETICA, 9.5f);
    private static final Font CELL = FontFactory.getFont(FontFactory.HELVETICA, 8.5f);
    private static final Font STRONG = FontFactory.getFont(FontFactory.HELVETICA_BOLD, 8.5f);
    private static final Font RAW = FontFactory.getFont(FontFactory.COURIER, 8);

    private final ScenarioResult played;
    private final ScenarioNarration narration;
    private final Document page;

    private HandoutPdf(ScenarioResult played, Document page) {
        this.played = played;
        this.narration = new ScenarioNarration(played);
        this.page = page;
    }

    public static void save(ScenarioResult played, Path file) {
        if (!file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            throw new Refusal("End the file's name with .pdf.");
        }
        try {
            DiskFiles.replace(file, out -> {
                try (Document page = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN)) {
                    PdfWriter.getInstance(page, out);
                    new HandoutPdf(played, page).write();
                }
            });
        } catch (IOException e) {
            throw new Refusal(file + " was not saved. " + DiskFiles.describe(e), e);
        }
    }

    private void write() {
        Scenario scenario = played.scenario();
        HeaderFooter footer = new HeaderFooter(
                new Phrase("Training material: every participant and Metering System is made up. Page ", CELL), true);
        footer.setBorder(Rectangle.NO_BORDER);
        page.setFooter(footer);
        page.addTitle(scenario.title());
        page.open();
        say(scenario.title(), TITLE, 0);
        say(
                Words.capitalise(scenario.market().title()) + " market"
                        + (played.variant().option() == null
                                ? ""
                                : ". " + played.variant().title()),
                BODY,
                2);
        section(ScenarioStep.EVENT);
        say(scenario.script().event());
        if (!played.whatIf().isNone()) {
            say(played.whatIf().question(), HEADING, 6);
        }
        say(played.key(), CELL, 6);
        section(ScenarioStep.DETAILS);
        table(details());
        say("Questions", HEADING, 12);
        Stream.of(ScenarioStep.values())
                .filter(slide -> slide.asks() && slide != ScenarioStep.DETAILS)
                .map(narration::question)
                .forEach(question -> {
                    say(question);
                    say(" ", BODY, 22);
                });
        played.recipients().forEach(this::answers);
        if (played.whatIf().isNone()) {
            say("The lesson", HEADING, 12);
            say(scenario.script().lesson());
        }
    }

    private ScenarioNarration.Rows details() {
        List<Relationship> before = played.scenario().before().relationships();
        List<Relationship> after = played.whatIf().after().relationships();
        return new ScenarioNarration.Rows(
                List.of("Relationship", "Before", "After"),
                new RelationshipHistory(Stream.concat(before.stream(), after.stream())
                                .distinct()
                                .toList())
                        .relationships().stream()
                                .map(each -> List.of(
                                        each.type().heading(),
                                        before.contains(each) ? narration.brief(each) : ScenarioNarration.ABSENT,
                                        after.contains(each) ? narration.brief(each) : ScenarioNarration.ABSENT))
                                .toList());
    }

    private void answers(ScenarioResult.Recipient recipient) {
        page.newPage();
        say("Answers: " + narration.name(recipient), TITLE, 0);
        if (recipient.instructions().isEmpty()) {
            say(ScenarioNarration.NOTHING_SENT);
        }
        for (ScenarioResult.Decided decided : recipient.instructions()) {
            say(ScenarioNarration.ordinal(recipient, decided) + narration.heading(decided.content()), HEADING, 12);
            say(narration.whyDate(decided) + " " + ScenarioNarration.whyContent(decided));
            table(narration.table(decided.content().relationships(), true));
            table(new ScenarioNarration.Rows(
                    List.of("Check", "Outcome"),
                    narration.checks(decided).stream()
                            .map(mark -> List.of(
                                    mark.checkpoint().title(),
                                    mark.reasons().isEmpty()
                                            ? "Passed"
                                            : "Failed. " + String.join(" ", mark.reasons())))
                            .toList()));
            decided.remarks().forEach(this::say);
        }
        if (!recipient.file().isEmpty()) {
            section(ScenarioStep.FILE);
            say(recipient.file().strip(), RAW, 3);
        }
        block(
                ScenarioStep.DELETED,
                narration.deleted(recipient),
                narration.table(recipient.difference().removed(), true));
        block(
                ScenarioStep.INSERTED,
                ScenarioNarration.inserted(recipient),
                narration.table(recipient.difference().added(), true));
        block(ScenarioStep.RESULT, narration.verdict(recipient), narration.comparison(recipient, true));
    }

    /** In one cell, so that a heading is never parted from its table. */
    private void block(ScenarioStep slide, String text, ScenarioNarration.Rows rows) {
        PdfPCell cell = new PdfPCell();
        cell.setBorder(Rectangle.NO_BORDER);
        cell.setPadding(0);
        cell.setPaddingTop(10);
        cell.addElement(paragraph(narration.title(slide), HEADING, 0));
        cell.addElement(paragraph(text, BODY, 3));
        if (!rows.cells().isEmpty()) {
            cell.addElement(grid(rows));
        }
        PdfPTable whole = new PdfPTable(1);
        whole.setWidthPercentage(100);
        whole.addCell(cell);
        page.add(whole);
    }

    private void section(ScenarioStep slide) {
        say(narration.title(slide), HEADING, 12);
    }

    private void say(String text) {
        say(text, BODY, 3);
    }

    private void say(String text, Font font, float above) {
        page.add(paragraph(text, font, above));
    }

    private static Paragraph paragraph(String text, Font font, float above) {
        Paragraph paragraph = new Paragraph(font.getSize() * 1.3f, text, font);
        paragraph.setSpacingBefore(above);
        return paragraph;
    }

    private void table(ScenarioNarration.Rows rows) {
        if (!rows.cells().isEmpty()) {
            page.add(grid(rows));
        }
    }

    private static PdfPTable grid(ScenarioNarration.Rows rows) {
        PdfPTable table = rows.headings().size() == 3
                ? new PdfPTable(new float[] {1, 2, 2})
                : new PdfPTable(rows.headings().size());
        table.setWidthPercentage(100);
        table.setSpacingBefore(8);
        table.setHeaderRows(1);
        rows.headings().forEach(text -> table.addCell(cell(text, STRONG, SHADE)));
        rows.cells().forEach(row -> row.forEach(text -> table.addCell(cell(text, CELL, Color.WHITE))));
        return table;
    }

    private static PdfPCell cell(String text, Font font, Color ground) {
        PdfPCell cell = new PdfPCell(new Phrase(text, font));
        cell.setBorder(Rectangle.BOTTOM);
        cell.setBorderColor(RULE);
        cell.setBackgroundColor(ground);
        cell.setVerticalAlignment(Element.ALIGN_TOP);
        cell.setPaddingTop(1);
        cell.setPaddingBottom(3.5f);
        return cell;
    }
}
