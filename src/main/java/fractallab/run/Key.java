package fractallab.run;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What the dialog, the macro parser and the shell need to know beyond SciJava's annotation. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Key {
  /** The dialog's tab; the first one if empty. A tab holds about ten fields. */
  String group() default "";

  /** For a String, the enum whose constants are its choices: {@code A_B} is typed {@code a-b}. */
  Class<? extends Enum<?>>[] choices() default {};

  /** For a String or File, a kind other than the plain one. */
  Setting.Kind[] kind() default {};

  /** Marks keys of which only one may be given, such as preset, file and typed text. */
  boolean source() default false;

  /** The value in a dialog that is opened for the first time, if it is not the default. */
  String dialog() default "";

  /** False for a key that changes no pixel, and so stays out of the recipe. */
  boolean recipe() default true;

  /** Whether its text may be the name of a file that is read, as well as of something else. */
  boolean mayNameFile() default false;
}
