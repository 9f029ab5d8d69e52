package io.tightbound;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.tightbound.core.Engine;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.tightbound");
    private static final List<String> ROOMS = Engine.load().families().stream()
            .map(family -> family.getClass().getPackageName() + "..")
            .toList();

    @Test
    void theEngineKnowsNoServer() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.kafka..", "io.quarkus..", "io.smallrye..", "jakarta..", "java.sql..")
                .check(ENGINE);
    }

    @Test
    void nothingLooksIntoAFamilysRoom() {
        for (String room : ROOMS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackage(room)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(room)
                    .check(ENGINE);
        }
    }

    @Test
    void onlyTheBindingCallsNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("io.tightbound.highs")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(ENGINE);
    }

    @Test
    void noEvaluatorUsesTheSolver() {
        noClasses()
                .that()
                .haveSimpleNameEndingWith("Evaluator")
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAPackage("io.tightbound.highs")
                .check(ENGINE);
    }
}
