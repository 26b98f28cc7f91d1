package hhda;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import hhda.store.Database;
import hhda.store.SqlSession;
import hhda.store.Transaction;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test/"))
            .importPackages("hhda");
    /** From the top down. A package may use only those on the rows below it. */
    private static final List<List<String>> ROWS = List.of(
            List.of("ui", "cli"),
            List.of("training"),
            List.of("workspace"),
            List.of("report"),
            List.of("aggregation"),
            List.of("request"),
            List.of("registration", "consumption"),
            List.of("standing"),
            List.of("exchange"),
            List.of("store", "flow"),
            List.of("ledger", "paging"),
            List.of("market"));

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "hhda." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                noClasses()
                        .that()
                        .resideInAPackage("hhda." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(ROWS.subList(0, row + 1).stream()
                                .flatMap(List::stream)
                                .filter(other -> !other.equals(name))))
                        .allowEmptyShould(true)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("hhda.(**)")
                .should()
                .beFreeOfCycles()
                // jOOQ's generated classes refer to each other, and to the converters beside the store.
                .ignoreDependency(resideInAPackage("hhda.store.schema.."), alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void noPackageIsTooLargeToTakeIn() {
        Map<String, Long> files = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().matches(".*(\\.schema\\..*|package-info)"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
        assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(26));
    }

    @Test
    void everyPackageHasARow() {
        classes()
                .that()
                .resideOutsideOfPackage("hhda")
                .should()
                .resideInAnyPackage(packages(ROWS.stream().flatMap(List::stream)))
                .check(PRODUCT);
    }

    /** A folder made in any other way would shut out the other accounts that share the workspace. */
    @Test
    void aWorkspacesFoldersAreMadeByDiskFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("hhda.workspace..", "hhda.exchange..", "hhda.aggregation..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "makes a folder",
                        call -> call.getTargetOwner().isEquivalentTo(Files.class)
                                && call.getName().startsWith("createDirector")))
                .check(PRODUCT);
    }

    @Test
    void javaFxLivesOnlyInTheWindow() {
        noClasses()
                .that()
                .resideOutsideOfPackage("hhda.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..")
                .check(PRODUCT);
    }

    @Test
    void neitherFaceReachesTheDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("hhda.ui..", "hhda.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jooq..", "java.sql..", "hhda.store.schema..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Database.class, SqlSession.class, Transaction.class)
                .check(PRODUCT);
    }

    @Test
    void rulesUseNeitherSqlNorAStore() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "hhda.registration.rules",
                        "hhda.registration.history",
                        "hhda.registration.instruction",
                        "hhda.registration.problem",
                        "hhda.registration.portfolio")
                .or()
                .haveNameMatching(".*(Rules|Checks)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jooq..", "java.sql..", "hhda..store..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("hhda\\..*Store(\\$.*)?")
                .check(PRODUCT);
    }

    @Test
    void onlyStoresHoldTheSqlOfRegistrationsAndRequests() {
        noClasses()
                .that()
                .resideInAnyPackage("hhda.registration..", "hhda.request..")
                .and()
                .resideOutsideOfPackage("hhda.registration.store")
                .and()
                .haveSimpleNameNotEndingWith("Store")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jooq..", "hhda.store.schema..")
                .check(PRODUCT);
    }

    @Test
    void noRecordOfRegistrationsOrRequestsQueriesForItself() {
        noClasses()
                .that()
                .resideInAnyPackage("hhda.registration..", "hhda.request..")
                .and()
                .areRecords()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jooq..", "hhda.store.schema..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsTouchNoControl() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Model")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx.scene..")
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void noFloatingPointFieldCanHoldEnergy() {
        for (Class<?> type : List.of(double.class, double[].class, float.class, Double.class)) {
            noFields()
                    .that()
                    .areDeclaredInClassesThat()
                    .resideInAnyPackage("hhda.aggregation..", "hhda.consumption..", "hhda.standing..")
                    .should()
                    .haveRawType(type)
                    .check(PRODUCT);
        }
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(each -> !each.getName().startsWith("hhda.store.schema")))
                .allSatisfy(each -> assertThat(each.isAnnotatedWith(NullMarked.class))
                        .as(each.getName())
                        .isTrue());
    }
}
