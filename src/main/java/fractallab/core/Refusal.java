package fractallab.core;

import java.util.Locale;

/**
 * Thrown when input cannot be used: a value out of range, a file that cannot be read or written, or
 * a request that would not fit in memory. Any other exception but {@link Cancelled} is a fault in
 * Fractal Lab.
 *
 * <p>The message is written for the user, and names the key, or the file and line. ImageJ and the
 * shell show it as it is, with no stack trace.
 *
 * <pre>{@code
 * throw Refusal.of("rois must be one line, not %d.", lines.size());
 * }</pre>
 */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes a refusal.
   *
   * @param sentence what is wrong and, if possible, what to do about it
   */
  public Refusal(String sentence) {
    super(sentence);
  }

  /**
   * Makes a refusal whose message is formatted alike in every locale.
   *
   * @param format a pattern for {@link String#format}; a user's text belongs in the arguments,
   *     since it may hold a percent sign
   * @param arguments the values for the pattern
   * @return the refusal, for the caller to throw
   */
  public static Refusal of(String format, Object... arguments) {
    return new Refusal(String.format(Locale.ROOT, format, arguments));
  }

  /**
   * Returns what a user is told about a failure.
   *
   * @param failure anything that a command threw
   * @return a refusal's own message, advice if memory ran out, and otherwise a request to report
   *     the fault
   */
  public static String explain(Throwable failure) {
    if (failure instanceof Refusal) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      return "Java ran out of memory; ask for less, or give Java more.";
    }
    StackTraceElement[] trace = failure.getStackTrace();
    return "A fault in Fractal Lab stopped the run; please report it: "
        + failure
        + (trace.length == 0 ? "" : " in " + trace[0]);
  }

  /**
   * Tells a fault in Fractal Lab, whose trace belongs in a bug report, from bad input. The caller
   * must deal with {@link Cancelled} first.
   *
   * @param failure anything that a command threw
   * @return false for a refusal or a lack of memory, and otherwise true
   */
  public static boolean isFault(Throwable failure) {
    return !(failure instanceof Refusal || failure instanceof OutOfMemoryError);
  }

  /**
   * Prepares a user's text for a message.
   *
   * @param text any text
   * @return the text in double quotes, cut to 40 characters and with blanks for control characters
   */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 37) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
