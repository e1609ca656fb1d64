package fractallab.image;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.scijava.util.Types;

/** Calls into libraries that only some hosts have, and that nothing is compiled against. */
public final class Reflection {
  private Reflection() {}

  /** Calls the public method that takes these arguments. A static one has no target. */
  public static @Nullable Object call(
      Class<?> type, @Nullable Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && takes(method, arguments)) {
        return method.invoke(target, arguments);
      }
    }
    throw new NoSuchMethodException(type.getName() + "." + name);
  }

  static boolean takes(Executable method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> Types.box(types[i]).isInstance(arguments[i]));
  }
}
