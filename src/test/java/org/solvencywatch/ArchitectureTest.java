package org.solvencywatch;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.solvencywatch.analysis.priority.BuiltInModel;

class ArchitectureTest {
    private static final String ROOT = "org.solvencywatch.";
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.solvencywatch");
    private static final List<Set<String>> FLOORS = List.of(
            Set.of("filing", "embedded"),
            Set.of("analysis", "files", "demo"),
            Set.of("monitor", "layout"),
            Set.of("wire", "report", "backtest", "valuation", "state"),
            Set.of("stream", "view"),
            Set.of("web"),
            Set.of("cli"));
    private static final String[] CORE = {ROOT + "filing..", ROOT + "analysis..", ROOT + "monitor.."};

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

    @Test
    void theAnalysisHasNoCycles() {
        slices().matching(ROOT + "analysis.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theCoreKnowsNothingOfKafkaAvroHttpOrFiles() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                // It reads a resource of the jar, which is a constant.
                .and()
                .doNotBelongToAnyOf(BuiltInModel.class)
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
                .callMethodWhere(DescribedPredicate.describe(
                        "reads the clock",
                        call -> Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName())))
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE).allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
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
