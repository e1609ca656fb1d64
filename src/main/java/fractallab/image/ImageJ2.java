package fractallab.image;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.scijava.util.Types;

/**
 * All reflection on ImageJ2's classes. Fiji has them, but plain ImageJ and Maven Central do not, so
 * nothing is compiled against them.
 */
final class ImageJ2 {
  private ImageJ2() {}

  /** Returns the class of this name, or none if it is not on the class path. */
  static @Nullable Class<?> type(String name) {
    Class<?> found = Types.load(name, ImageJ2.class.getClassLoader());
    return found != null ? found : Types.load(name);
  }

  static boolean is(Object object, String name) {
    Class<?> type = type(name);
    return type != null && type.isInstance(object);
  }

  /** Calls the public constructor that takes these arguments. */
  static Object create(String name, Object... arguments) {
    try {
      for (Constructor<?> constructor : required(name).getConstructors()) {
        if (Reflection.takes(constructor, arguments)) {
          return constructor.newInstance(arguments);
        }
      }
      throw new NoSuchMethodException(name + Arrays.toString(arguments));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This ImageJ2 is not as expected.", e);
    }
  }

  /** Calls a public method of the named type on a target, which is none for a static method. */
  static @Nullable Object call(
      String name, @Nullable Object target, String method, Object... arguments) {
    try {
      return Reflection.call(required(name), target, method, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This ImageJ2 is not as expected.", e);
    }
  }

  /** The same, for a method that never returns null. */
  static Object get(String name, @Nullable Object target, String method, Object... arguments) {
    Object result = call(name, target, method, arguments);
    if (result == null) {
      throw new IllegalStateException(name + "." + method + " returned nothing.");
    }
    return result;
  }

  private static Class<?> required(String name) throws ClassNotFoundException {
    Class<?> type = type(name);
    if (type == null) {
      throw new ClassNotFoundException(name);
    }
    return type;
  }
}
