package fractallab.command;

import fractallab.core.Refusal;
import fractallab.run.Setting;
import fractallab.text.Numbers;
import java.lang.ref.WeakReference;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.scijava.Priority;
import org.scijava.convert.AbstractConverter;
import org.scijava.convert.Converter;
import org.scijava.convert.DefaultConverter;
import org.scijava.plugin.Plugin;
import org.scijava.util.Types;

/**
 * Converts the numbers and flags that a script gives our commands by our own rules. SciJava's would
 * read "1e3" as 0 and 2.5 as 2, before any code of a command could see the value.
 *
 * <p>A converter is not told whose input it converts. SciJava makes a command and at once assigns
 * its inputs on the same thread, so this acts only on a thread whose latest command of ours has not
 * started yet. Should it then meet another plugin's value, it changes only one that SciJava would
 * have got wrong.
 */
@Plugin(type = Converter.class, priority = Priority.VERY_HIGH)
public final class InputConverter extends AbstractConverter<Object, Object> {
  /** For SciJava. */
  public InputConverter() {}

  @Override
  public boolean canConvert(@Nullable Object value, @Nullable Class<?> type) {
    return type != null
        && (value instanceof CharSequence || value instanceof Number)
        && isNumberOrFlag(Types.box(type))
        && Awaiting.command() != null;
  }

  @Override
  public boolean canConvert(@Nullable Object value, @Nullable Type type) {
    return type != null && canConvert(value, Types.raw(type));
  }

  @Override
  public boolean canConvert(@Nullable Class<?> from, @Nullable Class<?> to) {
    return false;
  }

  @Override
  public <T> @Nullable T convert(Object value, Class<T> type) {
    Class<T> boxed = Types.box(type);
    String text = value.toString();
    try {
      return boxed.cast(parse(text, boxed));
    } catch (Refusal | ArithmeticException unreadable) {
      T fallback = new DefaultConverter().convert(value, type);
      LabCommand command = Awaiting.command();
      if (command != null) {
        command.misread(text, fallback);
      }
      return fallback;
    }
  }

  @Override
  public void populateInputCandidates(Collection<Object> candidates) {
    // It offers no objects of its own.
  }

  @Override
  public Class<Object> getInputType() {
    return Object.class;
  }

  @Override
  public Class<Object> getOutputType() {
    return Object.class;
  }

  private static boolean isNumberOrFlag(Class<?> type) {
    return type == Integer.class
        || type == Long.class
        || type == Double.class
        || type == BigDecimal.class
        || type == Boolean.class;
  }

  private static Object parse(String text, Class<?> type) {
    if (type == Boolean.class) {
      return Setting.parseFlag("", text);
    } else if (type == Double.class) {
      return Numbers.real("", text);
    } else if (type == BigDecimal.class) {
      return Numbers.exact("", text);
    } else if (type == Integer.class) {
      return Math.toIntExact(Numbers.whole("", text));
    }
    return Numbers.whole("", text);
  }

  /** Each thread's latest command. It is apart, so that the shell loads no converter classes. */
  static final class Awaiting {
    private static final ThreadLocal<WeakReference<LabCommand>> LATEST = new ThreadLocal<>();

    private Awaiting() {}

    static void begin(LabCommand command) {
      LATEST.set(new WeakReference<>(command));
    }

    static @Nullable LabCommand command() {
      WeakReference<LabCommand> latest = LATEST.get();
      LabCommand command = latest == null ? null : latest.get();
      return command != null && command.awaitsInputs() ? command : null;
    }
  }
}
