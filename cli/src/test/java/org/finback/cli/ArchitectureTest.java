package org.finback.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.finback.subdomains.Outline;
import org.finback.subdomains.internal.part.Lumped;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final Path ROOT = Path.of("..");
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.finback");

    @Test
    void eachModuleUsesOnlyThoseBeforeIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("org.finback.core..")
                .layer("kernels")
                .definedBy("org.finback.kernels..")
                .layer("subdomains")
                .definedBy("org.finback.subdomains..")
                .layer("coupling")
                .definedBy("org.finback", "org.finback.coupling..")
                .layer("input")
                .definedBy("org.finback.input..")
                .layer("solids")
                .definedBy("org.finback.solids..")
                .layer("output")
                .definedBy("org.finback.output..")
                .layer("io")
                .definedBy("org.finback.io..")
                .layer("studies")
                .definedBy("org.finback.study..")
                .layer("cli")
                .definedBy("org.finback.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("kernels")
                .mayOnlyAccessLayers("core")
                .whereLayer("subdomains")
                .mayOnlyAccessLayers("core", "kernels")
                .whereLayer("coupling")
                .mayOnlyAccessLayers("core", "kernels", "subdomains")
                .whereLayer("input")
                .mayOnlyAccessLayers("core", "subdomains", "coupling")
                .whereLayer("solids")
                .mayOnlyAccessLayers("core", "subdomains", "coupling", "input")
                .whereLayer("output")
                .mayOnlyAccessLayers("core", "subdomains", "coupling")
                .whereLayer("io")
                .mayOnlyAccessLayers("core", "coupling", "input", "output")
                .whereLayer("studies")
                .mayOnlyAccessLayers("core", "coupling", "input", "output", "io")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "coupling", "input", "output", "io", "studies")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCommandSolvesThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("org.finback.cli..")
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("org.finback.coupling.internal..", "org.finback.core.internal..")
                                .and(resideOutsideOfPackage("org.finback.core.internal.text")))
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandChoosesALoggingBackEnd() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.finback.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ch.qos.logback..")
                .check(CLASSES);
    }

    @Test
    void onlyLayoutAndTheBoundaryKindSeeAPartsDrawing() {
        noClasses()
                .that(resideInAPackage("org.finback.coupling.internal..")
                        .and(resideOutsideOfPackages("..layout", "..junctions", "..boundary")))
                .should()
                .dependOnClassesThat(simpleName("Region")
                        .or(simpleName("Edge"))
                        .or(simpleName("Curve"))
                        .or(simpleName("Contour"))
                        .or(simpleName("PartProblem")))
                .orShould()
                .callMethodWhere(target(name("outline")))
                .check(CLASSES);
    }

    @Test
    void aKindOfPartIsNamedOnlyWhereItIsMadeOrBound() {
        noClasses()
                .that(resideOutsideOfPackages("..lumped", "..wiring")
                        .and(not(belongToAnyOf(Lumped.class, Outline.class))))
                .should()
                .dependOnClassesThat(resideInAPackage("..lumped").or(belongToAnyOf(Lumped.class)))
                .check(CLASSES);
        noClasses()
                .that(resideOutsideOfPackages("..boundary", "..junctions", "..wiring"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..boundary", "..junctions")
                .check(CLASSES);
    }

    @Test
    void anInternalPackageIsSmallAndSaysWhatItTakes() throws IOException {
        Map<Path, List<Path>> packages = sources().stream()
                .filter(file -> file.toString().contains("internal"))
                .collect(Collectors.groupingBy(Path::getParent));
        assertThat(packages).hasSizeGreaterThan(40);
        for (var one : packages.entrySet()) {
            assertThat(one.getValue()).as("%s", one.getKey()).hasSizeLessThanOrEqualTo(20);
            assertThat(one.getKey().resolve("package-info.java"))
                    .content(StandardCharsets.UTF_8)
                    .containsPattern("\\b[Tt]akes\\b");
        }
    }

    @Test
    void noTwoSourceFilesHaveOneName() throws IOException {
        assertThat(sources().stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> !name.equals("package-info.java")))
                .doesNotHaveDuplicates();
    }

    /** Each row of the page's table names a package, and then some of its classes. */
    @Test
    void thePathOfOneFrequencyEntersNoPackageTwice() throws IOException {
        List<MatchResult> steps = Pattern.compile("(?m)^\\| \\d+ \\| `([a-z.]+)` \\| ([^|]+) \\|")
                .matcher(Files.readString(ROOT.resolve("docs/architecture.md")))
                .results()
                .toList();
        assertThat(steps.stream().map(step -> step.group(1)))
                .hasSizeGreaterThan(10)
                .doesNotHaveDuplicates();
        for (MatchResult step : steps) {
            String name = step.group(1).startsWith("org.")
                    ? step.group(1)
                    : "org.finback." + step.group(1).replace(".", ".internal.");
            for (String type : step.group(2).replace("`", "").split(", ")) {
                assertThat(CLASSES.contain(name + "." + type))
                        .as("%s in %s", type, name)
                        .isTrue();
            }
        }
    }

    private static List<Path> sources() throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> modules = Files.list(ROOT)) {
            for (Path tree : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> all = Files.walk(tree)) {
                    all.filter(Files::isRegularFile).forEach(files::add);
                }
            }
        }
        return files;
    }
}
