package fractallab.render;

import fractallab.core.Names;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key {@code channels} of a drawing of lines, whose first channel is always the coverage. */
public final class ExtraChannels {
  private ExtraChannels() {}

  /** The others that it names, in either spelling of colour. */
  public static <E extends Enum<E>> List<E> of(Class<E> type, @Nullable String channels) {
    String named = channels == null ? "" : channels.replaceAll("(?i)\\bcoverage\\b", "");
    return Names.constants(type, "channels", named.replaceAll("(?i)color", "colour"));
  }
}
