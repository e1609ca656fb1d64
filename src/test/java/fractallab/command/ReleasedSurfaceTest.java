package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import fractallab.Lab;
import fractallab.run.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What macros and programs may rely on only ever grows. See docs/compatibility.md. */
class ReleasedSurfaceTest {
  private static final Path RELEASED = Path.of("src/test/resources/released-surface.txt");
  private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

  /** The classes that the manual shows, besides the commands. */
  private static final Pattern DOCUMENTED =
      Pattern.compile(
          "fractallab[.](api[.].*|imagej.Details|core.(Refusal|Cancelled|Row|Table)"
              + "|[a-z]+[.][A-Za-z]+Preset|phantom.Shape|escape.Quantity|render.NamedPalette"
              + "|measure.(BoxCount|Multifractal|Lacunarity|Variogram|Exponents|SizeRange|Foreground))");

  @Test
  void nothingIsTakenAwayAndAllThatIsAddedIsListed() throws IOException {
    Set<String> present = new TreeSet<>();
    Catalog.all().forEach(entry -> describe(entry, present));
    for (JavaClass type : MAIN) {
      if (isDocumented(type)) {
        present.add("class " + type.getName());
        type.getMembers().stream()
            .filter(ReleasedSurfaceTest::isDocumented)
            .forEach(member -> present.add("member " + signature(member)));
      }
    }
    List<String> released = Files.readAllLines(RELEASED);
    assertEquals(
        List.of(),
        released.stream().filter(line -> !present.contains(line)).toList(),
        "taken away");
    if (System.getProperty("update") != null) {
      Files.write(RELEASED, present);
    }
    present.removeAll(Files.readAllLines(RELEASED));
    assertEquals(Set.of(), present, "new; run mvn test -Dtest=ReleasedSurfaceTest -Dupdate");
  }

  private static boolean isDocumented(JavaClass type) {
    return type.getModifiers().contains(JavaModifier.PUBLIC)
        && DOCUMENTED.matcher(type.getName()).matches();
  }

  /** A member that takes or gives one of our other classes is public only to cross a package. */
  private static boolean isDocumented(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        && !member.getModifiers().contains(JavaModifier.SYNTHETIC)
        && (member.getOwner().isEnum()
            ? member instanceof JavaField
            : member.getAllInvolvedRawTypes().stream()
                .map(JavaClass::getBaseComponentType)
                .allMatch(type -> !type.getName().startsWith("fractallab") || isDocumented(type)));
  }

  private static String signature(JavaMember member) {
    String result =
        member instanceof JavaMethod method ? " " + method.getRawReturnType().getSimpleName() : "";
    return (member.getFullName() + result).replaceAll("(?<=[( ])[a-z0-9.]+\\.", "");
  }

  private static void describe(Catalog entry, Set<String> lines) {
    String name = entry.name();
    LabCommand command = entry.create();
    lines.add("command " + name + " " + entry.label());
    lines.add("class " + command.getClass().getName());
    for (Setting setting : command.settings()) {
      lines.add(
          ("key " + name + " " + setting.key() + " " + setting.defaultText().replace('\n', ';'))
              .trim());
      setting
          .choices()
          .forEach(choice -> lines.add("choice " + name + " " + setting.key() + " " + choice));
    }
    columns(name, command).forEach(column -> lines.add("column " + name + " " + column));
  }

  /** The columns of a small run. */
  private static List<String> columns(String name, LabCommand command) {
    if (command instanceof Generator) {
      return Lab.run(name, CommandContractTest.options(name, "measure")).summary().columns();
    } else if (command instanceof Analysis) {
      return Lab.runOn(Lab.run("chaos-game", "preset=sierpinski", "points=1e6", "width=256"), name)
          .summary()
          .columns();
    }
    return command.readsImages()
        ? List.of()
        : Lab.run(name, "size=128", "seeds=2").summary().columns();
  }
}
