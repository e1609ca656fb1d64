package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Lab;
import fractallab.core.Cancelled;
import fractallab.core.Job;
import fractallab.core.RandomStream;
import fractallab.image.InputImage;
import fractallab.render.Picture;
import fractallab.run.Host;
import fractallab.run.Outcome;
import fractallab.run.ScriptHost;
import fractallab.run.Setting;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.plugin.Plugin;

/**
 * What every command promises. A generator runs with its defaults on a small image, plus any
 * options, one to a line, in {@code src/test/resources/contract/NAME.txt}.
 */
class CommandContractTest {
  private static final Context CONTEXT = new Context(CommandService.class);
  private static final Map<String, Outcome> STANDARD = new HashMap<>();

  @AfterAll
  static void dispose() {
    CONTEXT.dispose();
  }

  static Stream<String> commands() {
    return Catalog.all().stream().map(Catalog::name);
  }

  static Stream<String> generators() {
    return commands().filter(name -> Catalog.named(name).create() instanceof Generator);
  }

  static String[] options(String name, String... more) {
    List<String> options = new ArrayList<>(List.of("width=96", "height=64"));
    Path extra = Path.of("src/test/resources/contract", name + ".txt");
    try {
      options.addAll(Files.exists(extra) ? Files.readAllLines(extra) : List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    options.addAll(List.of(more));
    return options.toArray(String[]::new);
  }

  private static Outcome standard(String name) {
    String[] options = options(name, "threads=1");
    return STANDARD.computeIfAbsent(name, key -> Lab.run(name, options));
  }

  @ParameterizedTest
  @MethodSource("commands")
  void isDeclaredAsTheBridgeNeeds(String name) {
    LabCommand command = Catalog.named(name).create();
    CommandInfo info =
        new CommandInfo(command.getClass(), command.getClass().getAnnotation(Plugin.class));
    assertTrue(info.isValid(), () -> info.getProblems().toString());
    assertTrue(
        info.getMenuPath().isEmpty(), "Fiji would put its own command in place of the bridge");
    assertTrue(info.canRunHeadless());
    assertTrue(command.description().endsWith("."));
    for (ModuleItem<?> input : info.inputs()) {
      assertFalse(input.isPersisted(), input.getName());
    }
    for (Setting setting : command.settings()) {
      assertTrue(setting.key().matches("[a-z][a-z0-9]*"), setting.key());
      assertFalse(List.of("output", "details", "help", "part", "resume").contains(setting.key()));
      assertFalse(setting.label().isEmpty() || setting.help().isEmpty(), setting.key());
      assertFalse(
          setting.text().isEmpty() && info.getInput(setting.key()).isRequired(), setting.key());
      setting.set(setting.dialogText());
      setting.set(setting.defaultText());
      assertEquals(setting.defaultText(), setting.text());
    }
  }

  @Test
  void theMenuListsTheCatalog() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/main/resources/plugins.config"));
    for (Catalog entry : Catalog.all()) {
      String end =
          ", \"%s\", fractallab.imagej.Bridge(\"%s\")".formatted(entry.label(), entry.name());
      assertTrue(lines.stream().anyMatch(line -> line.endsWith(end)), entry.label());
    }
    assertEquals(
        Catalog.all().size(), lines.stream().filter(line -> line.contains("Bridge")).count());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void isStrict(String name) {
    assertTrue(Lab.refusal(name, "thraeds=2").contains("did you mean \"threads\""));
    assertTrue(Lab.refusal(name, "threads=many").startsWith("threads must be"));
  }

  @ParameterizedTest
  @MethodSource("generators")
  void givesTheSameFinitePixelsAtAnyThreadCount(String name) {
    float[][] planes = Lab.planes(standard(name));
    assertArrayEquals(planes, Lab.planes(Lab.run(name, options(name, "threads=2"))));
    assertArrayEquals(planes, Lab.planes(Lab.run(name, options(name, "threads=7"))));
    for (float[] plane : planes) {
      assertEquals(96 * 64, plane.length);
      assertTrue(Double.isFinite(Lab.sum(plane)));
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void regeneratesFromItsTiff(String name) {
    Outcome first = standard(name);
    Outcome again = Lab.runOn(first, "regenerate");
    assertArrayEquals(Lab.planes(first), Lab.planes(again));
    assertEquals(first.info(), again.info());
    Picture larger = Lab.picture(Lab.runOn(first, "regenerate", "width=192"));
    assertEquals(128, larger.view().height());
    double span = Lab.picture(first).view().bounds().width();
    assertEquals(span, larger.view().bounds().width(), 0.02 * span);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void previewsAtTheSizeAskedFor(String name) {
    Generator generator = (Generator) Lab.command(name, options(name));
    Picture preview = generator.preview(() -> false, 48);
    assertEquals(48 * 32, preview.displayed().length);
    assertFalse(preview.isBlank());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void stopsWhenCancelled(String name) {
    assertTrue(isStoppedAtWork(() -> Lab.command(name, small(name, "threads=1")), input(name)));
  }

  @Test
  void aKernelThatNeverPollsFailsThatTest() {
    Supplier<LabCommand> deaf =
        () ->
            new LabCommand() {
              @Override
              Outcome compute(Job job) {
                job.progress(0);
                assertTrue(new RandomStream(1, 0).nextDouble() < 1);
                return new Outcome();
              }
            };
    assertFalse(isStoppedAtWork(deaf, null));
  }

  /**
   * Counts the polls of a whole run, cancels a second run half way through them, and says whether
   * that stopped a kernel, and not merely the machinery before or after it.
   */
  private static boolean isStoppedAtWork(Supplier<LabCommand> command, Img<?> input) {
    AtomicLong polls = new AtomicLong();
    command.get().execute(polled(input, () -> polls.incrementAndGet() < 0));
    AtomicLong left = new AtomicLong(polls.get() / 2);
    List<StackTraceElement> stoppedIn = new ArrayList<>();
    BooleanSupplier halfWay =
        () -> {
          if (left.decrementAndGet() == -1) {
            stoppedIn.addAll(List.of(Thread.currentThread().getStackTrace()));
          }
          return left.get() < 0;
        };
    assertThrows(Cancelled.class, () -> command.get().execute(polled(input, halfWay)));
    return stoppedIn.stream()
        .map(StackTraceElement::getClassName)
        .anyMatch(frame -> frame.matches("fractallab[.](?!core|command|paint|Lab).*"));
  }

  private static Host polled(Img<?> input, BooleanSupplier cancelled) {
    return new Host() {
      @Override
      public boolean cancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public InputImage currentImage() {
        return input == null ? null : ScriptHost.subject(input);
      }
    };
  }

  /** The options of a quick run of any command. */
  private static String[] small(String name, String... more) {
    if (Catalog.named(name).create() instanceof Generator) {
      return options(name, more);
    }
    Stream<String> own = name.equals("validate") ? Stream.of("size=96", "seeds=1") : Stream.empty();
    return Stream.concat(own, Stream.of(more)).toArray(String[]::new);
  }

  /** What a command that reads images is given, as a script would get it from a generator. */
  private static Img<?> input(String name) {
    if (!Catalog.named(name).create().readsImages()) {
      return null;
    }
    Outcome game = Lab.run("chaos-game", "preset=sierpinski", "points=1e6", "width=200");
    return ScriptHost.image(game, game.stack());
  }

  @ParameterizedTest
  @MethodSource("generators")
  void refusesAnImageThatCannotBeHeld(String name) {
    assertTrue(Lab.refusal(name, options(name, "width=1e6", "height=1e6")).contains("width"));
  }

  /** Typed values with processing off, and text with it on, against a plain run. */
  @ParameterizedTest
  @MethodSource("commands")
  void runsThroughCommandServiceWithProcessingOnOrOff(String name) throws Exception {
    Img<?> input = input(name);
    LabCommand typed = Lab.command(name, small(name));
    Outcome expected = Lab.command(name, small(name)).execute(polled(input, () -> false));
    for (boolean process : new boolean[] {false, true}) {
      Map<String, Object> inputs = new HashMap<>();
      inputs.put("input", input);
      for (String option : small(name)) {
        Setting setting = typed.settings().get(option.split("=")[0]);
        inputs.put(setting.key(), process ? setting.text() : setting.value());
      }
      Module run =
          CONTEXT.service(CommandService.class).run(typed.getClass(), process, inputs).get();
      assertEquals(expected.summary().cells(), run.getOutput("rows"));
      assertEquals(expected.warnings(), run.getOutput("warnings"));
      Img<?> image = (Img<?>) run.getOutput("image");
      assertEquals(expected.stack() == null, image == null);
      Iterator<?> pixels = image == null ? null : image.iterator();
      for (float value : image == null ? new float[0] : Lab.pixels(expected)) {
        assertEquals(value, ((FloatType) pixels.next()).get());
      }
    }
  }
}
