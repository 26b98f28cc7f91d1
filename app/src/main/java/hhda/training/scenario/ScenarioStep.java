package hhda.training.scenario;

import hhda.training.service.SenderKind;

/** The steps of an example, in order, each with the question that the class can be asked before it is shown. */
public enum ScenarioStep {
    EVENT("Event", "The business event", ""),
    DETAILS("Details", "The {keeper}'s details, before and after", "Which of the {keeper}'s details change?"),
    SIGNIFICANT_DATE("Date", "The Significant Date", "What is the Significant Date for each aggregator, and why?"),
    INSTRUCTION("Instruction", "The instruction", "Which type of instruction is sent, and what is in it?"),
    FILE("File", "The instruction as a {flow}", ""),
    CHECKS("Checks", "The aggregator's checks", "What must the aggregator check, and does the instruction pass?"),
    DELETED("Deleted", "What is deleted", "What does the aggregator delete?"),
    INSERTED("Inserted", "What is inserted", "What does the aggregator insert?"),
    RESULT("Result", "The result, beside the expected one", "What does each aggregator hold now?");

    private final String tab;
    private final String title;
    private final String question;

    ScenarioStep(String tab, String title, String question) {
        this.tab = tab;
        this.title = title;
        this.question = question;
    }

    public String tab() {
        return tab;
    }

    public String title(SenderKind senderKind) {
        return worded(title, senderKind);
    }

    public boolean asks() {
        return !question.isEmpty();
    }

    public String question(SenderKind senderKind) {
        return worded(question, senderKind);
    }

    private static String worded(String text, SenderKind senderKind) {
        return text.replace("{keeper}", senderKind.noun()).replace("{flow}", senderKind.flow());
    }
}
