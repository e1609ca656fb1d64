package fractallab.analysis;

import fractallab.core.Refusal;
import fractallab.image.InputImage;
import fractallab.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The key {@code channel}: a number, a channel's name, or parts of a colour such as red+green. */
public final class ChannelChoice {
  private static final List<String> COLOURS = Arrays.asList("blue", "green", "red");

  private final String text;

  /** Takes the empty string if no channel was chosen. */
  ChannelChoice(String text) {
    this.text = text.trim();
    if (this.text.matches("-.*|0+")) {
      throw Refusal.of("channel counts from 1, and cannot be %s.", Refusal.quote(text));
    }
  }

  boolean isMade() {
    return !text.isEmpty();
  }

  /** Returns an image in the parts of its colours that are chosen, or else as it is. */
  public InputImage appliedTo(InputImage image) {
    InputImage coloured = parts() == 0 ? null : image.inColours(parts());
    return coloured == null ? image : coloured;
  }

  /** Returns the chosen channel of an image, from 0. */
  int in(InputImage image) {
    int count = image.size()[2];
    if (text.matches("[0-9]+")) {
      if (Numbers.parse(text) > count) {
        throw Refusal.of("channel is %s, but %s has only %d.", text, image.label(), count);
      }
      return Integer.parseInt(text) - 1;
    } else if (parts() != 0 && image.inColours(parts()) != null) {
      return 0;
    }
    List<String> names = image.channelNames();
    for (int channel = 0; channel < names.size(); channel++) {
      if (names.get(channel).equalsIgnoreCase(text)) {
        return channel;
      }
    }
    int colour = COLOURS.indexOf(text.toLowerCase(Locale.ROOT));
    if (colour >= 0 && count == 3 && names.stream().allMatch(String::isEmpty)) {
      return 2 - colour;
    }
    String known =
        names.stream()
            .filter(name -> !name.isEmpty())
            .map(name -> Refusal.quote(name) + ", ")
            .collect(Collectors.joining());
    throw Refusal.of(
        "channel is %s, but %s has no channel of that name; give %s%sa number up to %d.",
        Refusal.quote(text),
        image.label(),
        known,
        image.inColours(0xFF) != null ? "red, green, blue, or " : known.isEmpty() ? "" : "or ",
        count);
  }

  /** Returns the bits of 0xRRGGBB that the text names, or 0 if it names anything else. */
  private int parts() {
    int parts = 0;
    for (String word : text.toLowerCase(Locale.ROOT).split("\\+", -1)) {
      if (!COLOURS.contains(word.trim())) {
        return 0;
      }
      parts |= 0xFF << 8 * COLOURS.indexOf(word.trim());
    }
    return parts;
  }
}
