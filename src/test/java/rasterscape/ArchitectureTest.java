package rasterscape;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.ClassesShould;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules that keep the labs testable on the JVM, and the script small. */
class ArchitectureTest {
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("rasterscape");

  private static final String CLI = "rasterscape.cli..";
  private static final String PAGE = "rasterscape.page..";
  private static final String PLUGIN = "rasterscape.teavm..";
  private static final String WEBGL = "rasterscape.webgl..";

  /** Each of these brings a formatter, regular expressions or locales into the script. */
  private static final Set<String> HEAVY_STRING_METHODS =
      Set.of("format", "formatted", "split", "matches", "replaceAll", "replaceFirst");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("rasterscape.(*)..").should().beFreeOfCycles().check(SOURCE);
    slices().matching("rasterscape.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void onlyTheBrowserPackagesKnowTeaVm() {
    noClassesOutside(PAGE, WEBGL, PLUGIN)
        .dependOnClassesThat()
        .resideInAnyPackage("org.teavm..", PAGE, WEBGL, PLUGIN)
        .check(SOURCE);
  }

  @Test
  void onlyWebglCallsGl() {
    noClassesOutside(WEBGL)
        .accessClassesThat()
        .resideInAPackage("org.teavm.jso.webgl..")
        .check(SOURCE);
  }

  @Test
  void onlyThePageTouchesTheDom() {
    noClassesOutside(PAGE)
        .dependOnClassesThat(
            resideInAnyPackage("org.teavm.jso.dom..", "org.teavm.jso.browser..")
                .and(
                    describe(
                        "are not the canvas that webgl is handed",
                        type -> !type.getSimpleName().equals("HTMLCanvasElement"))))
        .check(SOURCE);
  }

  @Test
  void nothingDependsOnTheCommandLine() {
    noClassesOutside(CLI).dependOnClassesThat().resideInAnyPackage(CLI, "picocli..").check(SOURCE);
  }

  @Test
  void browserCodeAvoidsTheHeavyPartsOfTheJdk() {
    noClassesOutside(CLI, PLUGIN)
        .dependOnClassesThat()
        .resideInAnyPackage("java.text..", "java.time..", "java.util.regex..")
        .orShould()
        .accessTargetWhere(
            describe(
                "the target formats text or takes a regular expression",
                access -> access instanceof JavaCodeUnitAccess<?> call && isHeavy(call)))
        .check(SOURCE);
  }

  /** {@code Scalars.round} says why. */
  @Test
  void browserCodeRoundsAsTheJvmDoes() {
    noClassesOutside(CLI, PLUGIN)
        .callMethod(Math.class, "rint", double.class)
        .orShould()
        .callMethod(Math.class, "round", double.class)
        .check(SOURCE);
  }

  /** NullAway checks only the packages that ask for it. */
  @Test
  void everyPackageIsNullMarked() {
    classes()
        .should(
            be(
                describe(
                    "in a @NullMarked package",
                    type -> type.getPackage().isAnnotatedWith(NullMarked.class))))
        .check(SOURCE);
  }

  private static boolean isHeavy(JavaCodeUnitAccess<?> call) {
    String owner = call.getTargetOwner().getName();
    return (owner.equals("java.lang.String") && HEAVY_STRING_METHODS.contains(call.getName()))
        || (owner.startsWith("org.joml.") && call.getName().equals("toString"))
        || call.getName().equals("printf");
  }

  private static ClassesShould noClassesOutside(String... packages) {
    return noClasses().that().resideOutsideOfPackages(packages).should();
  }
}
