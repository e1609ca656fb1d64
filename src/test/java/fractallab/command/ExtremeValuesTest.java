package fractallab.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.Lab;
import fractallab.core.Cancelled;
import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.imagej.TestImages;
import fractallab.run.Host;
import fractallab.run.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every key of every command, with values at and past the edges: a result or a refusal, never a
 * fault.
 */
class ExtremeValuesTest {
  /** Work that is merely long is cancelled after so many checks. */
  private static final int PATIENCE = Integer.getInteger("patience", 12);

  private static final List<String> NUMBERS =
      List.of("0", "-1", "1", "1e-300", "1e6", "1e15", "-1e300");
  private static final List<String> TEXTS = List.of("0", "-1 1e300", "[", "%s", "a,a;", "1e9 1e9");
  private static final InputImage IMAGE =
      TestImages.subject(TestImages.reopened(Lab.run("chaos-game", "points=1e4", "width=40")));

  @ParameterizedTest
  @MethodSource("fractallab.command.CommandContractTest#commands")
  void noValueCausesAFault(String name) {
    List<String> faults = new ArrayList<>();
    LabCommand defaults = Catalog.named(name).create();
    for (Setting setting : defaults.settings()) {
      for (String value : values(setting)) {
        String option = setting.key() + "=" + value;
        try {
          run(
              Lab.command(
                  name,
                  defaults instanceof Generator
                      ? CommandContractTest.options(name, "width=12", "height=9", option)
                      : new String[] {option}));
        } catch (Refusal | Cancelled expected) {
          continue;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
          faults.add(option + ": " + Refusal.explain(e));
        }
      }
    }
    assertEquals(List.of(), faults);
  }

  private static List<String> values(Setting setting) {
    return switch (setting.kind()) {
      case FLAG -> List.of("true");
      case CHOICE -> setting.isSource() ? List.of() : setting.choices();
      case WHOLE, REAL, EXACT -> NUMBERS;
      case NEW_FILE -> List.of();
      default -> TEXTS;
    };
  }

  private static void run(LabCommand command) {
    AtomicInteger checks = new AtomicInteger();
    command.execute(
        new Host() {
          @Override
          public boolean cancelled() {
            return checks.incrementAndGet() > PATIENCE;
          }

          @Override
          public InputImage currentImage() {
            return IMAGE;
          }
        });
  }
}
