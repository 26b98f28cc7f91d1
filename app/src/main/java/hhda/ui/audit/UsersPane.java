package hhda.ui.audit;

import hhda.ledger.UserRole;
import hhda.market.Words;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.table.ColumnSpec;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.widget.InputFields;
import hhda.ui.kit.widget.UiAction;
import hhda.ui.kit.widget.Widgets;
import java.util.List;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.kordamp.ikonli.feather.Feather;

/** Who has which role, and the administrator's way to change that. */
final class UsersPane {
    private UsersPane() {}

    static Node of(ScreenContext context, AuditModel model) {
        DataTable<AuditModel.UserRow> table = new DataTable<>(
                context,
                "users",
                "user",
                List.of(
                        ColumnSpec.text("account", "Account", 220, AuditModel.UserRow::account),
                        ColumnSpec.text("role", "Role", 140, user -> Words.key(user.role())),
                        ColumnSpec.text(
                                "may",
                                "May",
                                ColumnSpec.FLEXIBLE,
                                user -> user.role().powers())));
        StringProperty chosen = new SimpleStringProperty("");
        table.onSelect(user -> chosen.set(user.account()));
        model.users.subscribe(users -> table.show(users));
        return Widgets.style(
                Widgets.column(
                        Widgets.row(
                                Widgets.label(
                                        "A user is an operating system account. One that is not listed is an auditor.",
                                        "muted"),
                                Widgets.spacer(),
                                UiAction.of("give-role", "Give a role…", () -> ask(context, model, chosen.get()))
                                        .icon(Feather.USER_PLUS)
                                        .unless(model.whyCannotGiveRoles)
                                        .button()),
                        table),
                "tab-body");
    }

    private static void ask(ScreenContext context, AuditModel model, String chosen) {
        TextField account = Widgets.id(new TextField(chosen), "account");
        ComboBox<UserRole> role = Widgets.id(
                InputFields.choice(List.of(UserRole.ANALYST, UserRole.ADMINISTRATOR, UserRole.AUDITOR), Words::key),
                "role");
        new FormDialog(context.dialogs(), "Give a role")
                .field("Account name, as the person logs in", account)
                .field("Role", role)
                .explained(context, "Give role", reason -> model.setRole(account.getText(), role.getValue(), reason));
    }
}
