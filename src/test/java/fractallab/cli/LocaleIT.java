package fractallab.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fractallab.Shell;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names with any letters, in the locales of cron, Docker and Slurm. */
class LocaleIT {
  /** The shell makes the name, so that the locale of the tests themselves plays no part. */
  private static final String NAME = "name=$(printf '10\\302\\265m.png'); ";

  @TempDir Path folder;

  private Shell shell(String code, String program) throws Exception {
    return Shell.run(folder, List.of("sh", "-ec", NAME + code, program));
  }

  @ParameterizedTest
  @ValueSource(strings = {"export LC_ALL=C", "unset LC_ALL LC_CTYPE; export LANG=xx_XX.UTF-8"})
  void theScriptWritesAndFindsThem(String locale) throws Exception {
    Shell run =
        shell(
            locale
                + "; \"$0\" phantom --width 128 --output $name >/dev/null;"
                + " \"$0\" box-count $name; \"$0\" box-count --folder .; rm $name",
            Shell.script("fractals"));
    assertEquals(2, run.ok().out().lines().filter(row -> row.startsWith("10µm.png,")).count());
  }

  @Test
  void theJarAloneNamesTheLocale() throws Exception {
    Shell run =
        shell(
            "LC_ALL=C '" + Shell.java() + "' -jar \"$0\" phantom --width 32 --output $name",
            Path.of("target/fractals.jar").toAbsolutePath().toString());
    assertTrue(run.status() == 0 || run.err().contains("set LC_ALL"), run.err());
  }
}
