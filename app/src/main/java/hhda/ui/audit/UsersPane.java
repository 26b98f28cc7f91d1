package hhda.ui.audit;

import hhda.market.Words;
import hhda.store.audit.UserRole;
import hhda.store.audit.Users;
import hhda.ui.kit.Context;
import hhda.ui.kit.Form;
import hhda.ui.kit.table.DataTable;
import hhda.ui.kit.table.Shown;
import hhda.ui.kit.widget.Inputs;
import hhda.ui.kit.widget.Ui;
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

    static Node of(Context context, AuditModel model) {
        DataTable<Users.User> table = new DataTable<>(
                context,
                "users",
                "user",
                List.of(
                        Shown.text("account", "Account", 220, Users.User::account),
                        Shown.text("role", "Role", 140, user -> Words.key(user.role())),
                        Shown.text("may", "May", 0, user -> user.role().powers())));
        StringProperty chosen = new SimpleStringProperty("");
        table.onSelect(user -> chosen.set(user.account()));
        model.users.subscribe(users -> table.show(users));
        return Ui.style(
                Ui.column(
                        Ui.row(
                                Ui.label(
                                        "A user is an operating system account. One that is not listed is an auditor.",
                                        "muted"),
                                Ui.spacer(),
                                Ui.guarded(
                                        Ui.id(
                                                Ui.button(
                                                        "Give a role…",
                                                        Feather.USER_PLUS,
                                                        () -> ask(context, model, chosen.get())),
                                                "give-role"),
                                        context.factsProperty().map(Context.Facts::barToAdministrator))),
                        table),
                "tab-body");
    }

    private static void ask(Context context, AuditModel model, String chosen) {
        TextField account = Ui.id(new TextField(chosen), "account");
        ComboBox<UserRole> role = Ui.id(
                Inputs.choice(List.of(UserRole.ANALYST, UserRole.ADMINISTRATOR, UserRole.AUDITOR), Words::key), "role");
        new Form(context.dialogs(), "Give a role")
                .field("Account name, as the person logs in", account)
                .field("Role", role)
                .explained(context, "Give role", reason -> model.setRole(account.getText(), role.getValue(), reason));
    }
}
