package org.finback.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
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
                .definedBy("org.finback", "org.finback.coupling..", "org.finback.internal..")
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
                .whereLayer("io")
                .mayOnlyAccessLayers("core", "subdomains", "coupling")
                .whereLayer("studies")
                .mayOnlyAccessLayers("core", "coupling", "io")
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "coupling", "io", "studies")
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
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.finback.internal..", "org.finback.coupling.internal..", "org.finback.core.internal..")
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
}
