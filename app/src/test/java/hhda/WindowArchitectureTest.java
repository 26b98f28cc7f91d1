package hhda;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hhda.ui.kit.DialogHost;
import hhda.ui.kit.ExportActions;
import hhda.ui.kit.FormDialog;
import hhda.ui.kit.ScreenContext;
import hhda.ui.kit.WindowPreferences;
import hhda.ui.kit.widget.PngEncoder;
import hhda.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Views bind and lay out, and view models decide, query and act. */
class WindowArchitectureTest {
    private static final JavaClasses WINDOW = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("hhda.ui");

    /** A class named ...Model, or one nested in it. */
    private static final DescribedPredicate<JavaClass> MODELS =
            describe("view models", type -> type.getName().matches(".*Model(\\$.*)?"));

    /** ScreenContext is a ModelContext, so it is handed the workspace. */
    private static final DescribedPredicate<JavaClass> CONTEXTS =
            describe("contexts", type -> type.getName().matches(".*\\.(Model|Screen)Context(\\$.*)?"));

    /** They write the window's own files safely, and show nothing. */
    private static final DescribedPredicate<JavaClass> FILE_WRITERS =
            JavaClass.Predicates.belongToAnyOf(WindowPreferences.class, PngEncoder.class);

    private static final DescribedPredicate<JavaClass> VIEWS =
            not(MODELS).and(not(CONTEXTS)).and(not(FILE_WRITERS)).as("views");

    @Test
    void viewsDoNotReachTheWorkspace() {
        noClasses()
                .that(VIEWS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Workspace.class)
                .orShould()
                .accessTargetWhere(describe(
                        "is the workspace or a service",
                        access -> access.getName().equals("workspace")
                                        && access.getTarget() instanceof AccessTarget.CodeUnitAccessTarget
                                || access.getTargetOwner()
                                        .getName()
                                        .matches("hhda\\.workspace\\.(\\w+Service|TodayAgenda)")))
                .check(WINDOW);
    }

    @Test
    void viewsSeeNoStoreClass() {
        noClasses()
                .that(VIEWS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("hhda..store..")
                .check(WINDOW);
    }

    /** The compiler copies a constant into the class that uses it, so only the source shows this one. */
    @Test
    void viewsDoNotBorrowTheLedgersConstant() throws IOException {
        assertThat(sourcesWith("Ledger\\.NOW")).allMatch(name -> name.matches(".*Model\\.java|ModelContext\\.java"));
    }

    @Test
    void viewModelsTouchNoControlOrDialog() {
        noClasses()
                .that(MODELS)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(ScreenContext.class, DialogHost.class, FormDialog.class, ExportActions.class)
                .check(WINDOW);
    }

    @Test
    void everyViewModelHasATestOfItsOwn() {
        assertThat(WINDOW.that(MODELS).stream().filter(JavaClass::isTopLevelClass))
                .isNotEmpty()
                .allSatisfy(model -> assertThat(
                                Path.of("src/test/java", model.getName().replace('.', '/') + "Test.java"))
                        .exists());
    }

    @Test
    void aButtonWithAnIdStyleOrGuardIsDeclaredAsAnAction() throws IOException {
        assertThat(
                        sourcesWith(
                                "Widgets\\.(id|style|guarded)\\(\\s*Widgets\\.(button|iconButton)\\(|Widgets\\.primary\\(|\\.forAnalysts\\("))
                .isEmpty();
    }

    /** The names of the window's source files in which a pattern is found. */
    private static List<String> sourcesWith(String regex) throws IOException {
        Pattern pattern = Pattern.compile(regex);
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/hhda/ui"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (pattern.matcher(Files.readString(file)).find()) {
                    names.add(file.getFileName().toString());
                }
            }
        }
        return names;
    }
}
