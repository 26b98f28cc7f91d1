package hhda.ui.today;

import hhda.exchange.GatewayFolder;
import hhda.exchange.outbound.SentFile;
import hhda.market.Words;
import hhda.standing.Setting;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.StatusTone;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import hhda.workspace.today.GatewayItems;
import hhda.workspace.today.TodayItem;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import org.controlsfx.control.CheckListView;

/** The gateway's folders in the window: choosing them, confirming them, and the banner about what is stuck. */
public final class GatewayDialogs {

    private GatewayDialogs() {}

    /** Asks for confirmation where that is needed, and otherwise shows the folders. */
    public static void open(ScreenContext context) {
        GatewayModel model = new GatewayModel(context);
        if (model.status().unconfirmed().isEmpty()) {
            choose(context, model);
        } else {
            model.readUndelivered(files -> confirm(context, model, files));
        }
    }

    /** The most urgent thing that is stuck, if anything is. */
    public static Optional<Node> banner(ScreenContext context) {
        return GatewayItems.of(context.state().gateway()).stream()
                .findFirst()
                .map(item -> Widgets.id(
                        Widgets.style(
                                callout(
                                        item,
                                        UiAction.of("open-gateway", "Gateway folders…", () -> open(context))
                                                .small()
                                                .button()),
                                "banner"),
                        "gateway-banner"));
    }

    private static Node callout(TodayItem item, Node... actions) {
        return Widgets.callout(
                item.sentence(),
                item.urgency() == TodayItem.Urgency.SOON ? StatusTone.INFO : StatusTone.WARNING,
                actions);
    }

    public static void reveal(ScreenContext context, GatewayFolder folder) {
        folder.path().ifPresent(context.dialogs().choosers()::reveal);
    }

    private static void choose(ScreenContext context, GatewayModel model) {
        TextField inbox = folderField(model, Setting.INBOX_FOLDER);
        TextField outbox = folderField(model, Setting.OUTBOX_FOLDER);
        FormDialog form = new FormDialog(context.dialogs(), "Gateway folders")
                .width(680)
                .text(
                        "Every file in the inbox is taken out of it, and what we send is put in the outbox. Both may be on a share.");
        GatewayItems.of(model.status()).forEach(item -> form.add(callout(item)));
        form.field("Inbox", InputFields.folder(inbox, context.dialogs().choosers(), "The gateway's inbox"))
                .field("Outbox", InputFields.folder(outbox, context.dialogs().choosers(), "The gateway's outbox"))
                .focus(inbox)
                .explained(context, "Save folders", reason -> model.choose(inbox.getText(), outbox.getText(), reason));
    }

    private static TextField folderField(GatewayModel model, Setting setting) {
        TextField field = Widgets.id(Widgets.grow(new TextField(model.typed(setting))), Words.key(setting));
        field.setPromptText("Empty for the workspace's own folder");
        return field;
    }

    private static void confirm(ScreenContext context, GatewayModel model, List<SentFile> undelivered) {
        CheckListView<String> alreadySent = Widgets.id(
                new CheckListView<>(FXCollections.observableArrayList(
                        undelivered.stream().map(SentFile::name).toList())),
                "already-sent");
        alreadySent.setPrefHeight(130);
        alreadySent.setAccessibleText("Files that the original workspace has sent");
        FormDialog form = new FormDialog(context.dialogs(), "Is this the live workspace?")
                .width(680)
                .text(
                        "It has been restored, copied or moved, so it is leaving "
                                + Words.list(model.status().unconfirmed())
                                + " alone. Confirm only if no other copy is running: two would each take some of the files, and both would send runs.");
        if (!undelivered.isEmpty()) {
            form.text(
                            Words.count(undelivered.size(), "file goes", "files go")
                                    + " to the outbox as soon as you confirm. Tick any that the original workspace has sent, and they will not.")
                    .add(alreadySent)
                    .add(Widgets.link("Tick all", alreadySent.getCheckModel()::checkAll));
        }
        form.add(Widgets.link("Use other folders instead…", () -> {
                    form.close();
                    choose(context, model);
                }))
                .explained(
                        context,
                        "Use the live folders",
                        reason -> model.confirm(
                                alreadySent.getCheckModel().getCheckedIndices().stream()
                                        .map(undelivered::get)
                                        .toList(),
                                reason));
    }
}
