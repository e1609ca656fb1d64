package fractallab.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.w3c.dom.Document;

/**
 * Runs the examples of docs/programming.md with the jars that it names. Each prints the dimension
 * of a gasket after "D=". The one for NumPy is run by .ci/other-hosts.
 */
class ManualExamplesIT {
  private static final List<String> LIBRARIES = List.of("ij", "imglib2", "scijava-common");

  @TempDir private Path folder;

  private static String example(String language, String word) throws Exception {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs/programming.md")))
        .results()
        .map(block -> block.group(1))
        .filter(code -> code.contains(word))
        .findFirst()
        .orElseThrow();
  }

  private static void assertGasket(Object printed) {
    assertEquals(1.585, new Shell(0, printed.toString(), "").number("D"), 0.02);
  }

  /** Runs Java with the plugin jar, its three libraries and the further ones that are named. */
  private String run(List<String> further, String... arguments) throws Exception {
    List<String> path = new ArrayList<>();
    path.add(Path.of("target/Fractal_Lab.jar").toAbsolutePath().toString());
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
      String name = new File(jar).getName().replaceFirst("-\\d.*", "");
      if (LIBRARIES.contains(name) || further.contains(name)) {
        path.add(jar);
      }
    }
    List<String> line =
        new ArrayList<>(
            List.of(
                Shell.java(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                String.join(File.pathSeparator, path)));
    line.addAll(Arrays.asList(arguments));
    return Shell.run(folder, line).ok().out();
  }

  @Test
  void java() throws Exception {
    Files.writeString(folder.resolve("Example.java"), example("java", "class Example"));
    assertGasket(run(List.of(), "Example.java"));
    assertTrue(Files.exists(folder.resolve("gasket.tif")));
  }

  @Test
  void theMavenDependencyBringsThoseLibrariesAndAJarThatImageJLoads() throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File("pom.xml"));
    XPath find = XPathFactory.newInstance().newXPath();
    for (String name : List.of("groupId", "artifactId", "version")) {
      String element = "<" + name + ">" + find.evaluate("/project/" + name, pom) + "<";
      assertTrue(example("xml", "<dependency>").contains(element), element);
    }
    assertTrue(find.evaluate("/project/artifactId", pom).contains("_"));
    String passedOn = "/project/dependencies/dependency[not(scope or optional)]";
    for (String library : LIBRARIES) {
      assertEquals(library, find.evaluate(passedOn + "/artifactId[.='" + library + "']", pom));
    }
  }

  @Test
  void groovy() throws Exception {
    try (Context context = new Context(CommandService.class)) {
      StringWriter printed = new StringWriter();
      Binding names = new Binding();
      names.setVariable("commands", context.service(CommandService.class));
      names.setVariable("out", new PrintWriter(printed));
      // Fiji's script runner takes the #@ line out and binds what it names.
      new GroovyShell(names).evaluate(example("groovy", "commands").replaceFirst("#@.*", ""));
      assertGasket(printed);
    }
  }

  @Test
  void jython() throws Exception {
    String code = example("python", "from fractallab.api import");
    assertGasket(run(List.of("jython-standalone"), "org.python.util.jython", "-S", "-c", code));
  }
}
