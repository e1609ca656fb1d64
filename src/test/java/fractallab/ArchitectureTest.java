package fractallab;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fractallab.core.Row;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");
  private static final String FAMILIES = "ifs flame inversion lsystem subdivision escape";

  @ParameterizedTest
  @CsvSource({
    "core, '', org.apache.commons.math3..",
    "geometry, core, ''",
    "text, core, com.glaforge.. com.univocity..",
    "render, core geometry, net.imglib2..",
    "recipe, core text render, ''",
    "keys, core geometry text render recipe, ''",
    "ifs, core geometry text render recipe keys, ''",
    "flame, core geometry text render recipe keys ifs, ''",
    "inversion, core geometry text render recipe keys, ''",
    "lsystem, core geometry text render recipe keys, org.scijava.parsington..",
    "subdivision, core geometry text render, ''",
    "escape, core geometry text render recipe keys, org.tomlj..",
    "phantom, core geometry render, ''",
    "image, core geometry text render recipe, net.imglib2.. org.scijava..",
    "segment, core geometry render image, org.apache.commons.math3..",
    "measure, core geometry render image segment, org.apache.commons.math3..",
    "analysis, core geometry text render image segment measure ifs phantom, org.apache.commons.math3..",
    "report, core geometry text render image segment measure ifs phantom analysis, org.apache.commons.math3..",
    "run, core geometry text render recipe keys image analysis report, net.imglib2.. org.scijava..",
    "command, core geometry text render recipe keys image segment measure analysis report run phantom "
        + FAMILIES
        + ", net.imglib2.. org.scijava..",
    "imagej, core geometry text render image report run command, ij.. javax.. org.w3c.dom.. com.twelvemonkeys..",
    "interactive, core geometry text render recipe ifs flame escape image run command imagej, ij.. javax..",
    "api, core geometry text render image measure analysis report run command imagej phantom "
        + FAMILIES
        + ", net.imglib2.. ij..",
    "cli, core text render image run command imagej, picocli..",
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String ours, String others) {
    String[] allowed =
        Stream.concat(
                Stream.of((name + " " + ours).split(" +")).map(part -> "fractallab." + part + ".."),
                Stream.of(("java.. org.jspecify.. " + others).split(" +")))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("fractallab." + name + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(MAIN);
  }

  /**
   * Rows and charts are made last. {@code Multifractal.moments} gives programs its sums as rows.
   */
  @Test
  void theMeasuringCoreMakesNoRows() {
    noClasses()
        .that()
        .resideInAnyPackage("fractallab.segment..", "fractallab.measure..", "fractallab.analysis..")
        .and()
        .doNotHaveSimpleName("Multifractal")
        .should()
        .accessClassesThat()
        .haveNameMatching("fractallab.*[.](Row|Table|Chart)")
        .check(MAIN);
  }

  @Test
  void noReportReadsARow() {
    noClasses()
        .that()
        .resideInAPackage("fractallab.report..")
        .should()
        .callMethod(Row.class, "number", String.class)
        .check(MAIN);
  }

  @Test
  void onlyTheBridgeAndTheWindowsUseAwt() {
    noClasses()
        .that()
        .resideOutsideOfPackages("fractallab.imagej..", "fractallab.interactive..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.awt..")
        .check(MAIN);
  }

  @Test
  void theStateOfTheWindowsKnowsNoSwing() {
    noClasses()
        .that()
        .haveNameMatching(
            "fractallab[.]interactive[.](Exploration|ExplorerView|Scene|Framing|JuliaCompanion|EditHistory|Design"
                + "|FrameDrag|LiveAttractor|SlowGame|Worker)([$].*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.swing..")
        .check(MAIN);
  }
}
