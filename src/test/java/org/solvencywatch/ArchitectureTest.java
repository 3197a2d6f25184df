package org.solvencywatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.solvencywatch.analysis.banktables.BuiltInBankTables;
import org.solvencywatch.analysis.priority.file.BuiltInPriorityModel;
import org.solvencywatch.cli.Main;

class ArchitectureTest {
    private static final String ROOT = "org.solvencywatch.";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.solvencywatch");
    private static final List<Set<String>> FLOORS = List.of(
            Set.of("i18n"),
            Set.of("filing", "embedded"),
            Set.of("analysis", "files", "demo"),
            Set.of("monitor", "desk", "text"),
            Set.of("wire", "report", "backtest", "valuation", "state"),
            Set.of("stream", "readmodel"),
            Set.of("web", "notify"),
            Set.of("service", "batch"),
            Set.of("cli"));
    private static final String[] CORE = {
        ROOT + "i18n..", ROOT + "filing..", ROOT + "analysis..", ROOT + "monitor..", ROOT + "desk.."
    };
    private static final int MAX_FILES_IN_PACKAGE = 25;

    @Test
    void aPackageUsesOnlyThoseOnLowerFloors() {
        var upward = SOURCE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(use -> !top(use.getOriginClass()).equals(top(use.getTargetClass())))
                .filter(use -> floor(use.getTargetClass()) >= floor(use.getOriginClass()))
                .toList();
        assertThat(SOURCE).hasSizeGreaterThan(50);
        assertThat(upward).isEmpty();
    }

    /** Every package is a slice of its own, so a cycle between a package and its sub-package counts too. */
    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCoreKnowsNothingOfKafkaAvroHttpOrFiles() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                // They read a resource of the jar, which is a constant.
                .and()
                .doNotBelongToAnyOf(BuiltInPriorityModel.class, BuiltInBankTables.class)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        ROOT + ".",
                        "java.lang..",
                        "java.util..",
                        "java.text..",
                        "java.time..",
                        "java.math",
                        "java.nio.charset",
                        "org.jspecify..",
                        "org.hipparchus..",
                        "")
                .check(SOURCE);
    }

    @Test
    void theCoreNeverReadsTheClock() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class)
                .orShould()
                .callMethod(System.class, "nanoTime")
                .check(SOURCE);
    }

    @Test
    void onlyMainReadsTheSystemClock() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .accessTargetWhere(
                        DescribedPredicate.describe("reads the system clock", ArchitectureTest::readsSystemClock))
                .check(SOURCE);
    }

    private static boolean readsSystemClock(JavaAccess<?> access) {
        String target = access.getTarget().getFullName();
        return target.matches("java[.]time[.]\\w+[.](now[(](java.time.ZoneId)?[)]|system.*|tick.*)")
                || target.equals("java.lang.System.currentTimeMillis()");
    }

    @Test
    void exceptionsAreNamedSo() {
        classes()
                .that()
                .areAssignableTo(Throwable.class)
                .should()
                .haveSimpleNameEndingWith("Exception")
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    @Test
    void everyPackageSaysWhatBelongsInIt() throws IOException {
        for (Path folder : byFolder("src/main/java").keySet()) {
            assertThat(folder.resolve("package-info.java")).content(UTF_8).startsWith("/**");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/main/java", "src/test/java"})
    void noPackageIsCrowded(String root) throws IOException {
        assertThat(byFolder(root))
                .allSatisfy((folder, files) ->
                        assertThat(files).as("%s", folder).hasSizeLessThanOrEqualTo(MAX_FILES_IN_PACKAGE));
    }

    @Test
    void noTwoTypesShareAName() throws IOException {
        assertThat(byFolder("src").values().stream()
                        .flatMap(List::stream)
                        .map(file -> file.getFileName().toString()))
                .filteredOn(name -> !name.equals("package-info.java"))
                .doesNotHaveDuplicates();
    }

    private static Map<Path, List<Path>> byFolder(String root) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(root))) {
            return files.filter(file -> file.toString().endsWith(".java")).collect(groupingBy(Path::getParent));
        }
    }

    private static String top(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceFirst("\\..*", "");
    }

    private static int floor(JavaClass type) {
        return IntStream.range(0, FLOORS.size())
                .filter(i -> FLOORS.get(i).contains(top(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is on no floor"));
    }
}
