package fractallab.lsystem;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Symbols with a subscript, such as the Fl and Fr of edge rewriting. Each that has a rule is given
 * a single letter that no grammar uses, so that the rest of the package knows only letters.
 */
public final class Subscripts {
  /** A capital with a subscript, as in Fl, F1, F_l, F_{l}, Fₗ and FL. */
  public static final String SYMBOL =
      "F[LR]|[A-Z](?:_\\{[a-zA-Z\\d]\\}|_[a-zA-Z\\d]|[a-eg-z\\d₀-₉ₐ-ₜᵢ-ᵥ])";

  /** The first of the Yi syllables, which are more than a grammar's rules. */
  private static final char FIRST = '\uA000';

  private static final Pattern PATTERN = Pattern.compile(SYMBOL);

  private final List<String> names = new ArrayList<>();

  /** Returns the letter for a rule's symbol, which may be a plain one. */
  public char define(String symbol) {
    if (symbol.length() == 1) {
      return symbol.charAt(0);
    } else if (!names.contains(name(symbol))) {
      names.add(name(symbol));
    }
    return (char) (FIRST + names.indexOf(name(symbol)));
  }

  /** Defines the symbols in a context that differ from a rule's own only in their subscript. */
  public void defineSiblings(String symbol, String context) {
    for (Matcher other = PATTERN.matcher(context); other.find(); ) {
      if (other.group().charAt(0) == symbol.charAt(0)) {
        define(other.group());
      }
    }
  }

  /** Returns a string with a letter in place of each symbol that was defined. */
  public String encode(String symbols) {
    StringBuilder encoded = new StringBuilder();
    Matcher symbol = PATTERN.matcher(symbols);
    for (int at = 0; at < symbols.length(); ) {
      boolean found = !names.isEmpty() && symbol.region(at, symbols.length()).lookingAt();
      int index = found ? names.indexOf(name(symbol.group())) : -1;
      encoded.append(index < 0 ? symbols.charAt(at) : (char) (FIRST + index));
      at = index < 0 ? at + 1 : symbol.end();
    }
    return encoded.toString();
  }

  /** Returns letters as they were typed. */
  public String decode(String letters) {
    StringBuilder typed = new StringBuilder();
    for (char letter : letters.toCharArray()) {
      int index = letter - FIRST;
      typed.append(index >= 0 && index < names.size() ? names.get(index) : String.valueOf(letter));
    }
    return typed.toString();
  }

  /** Returns these letters and all their forms with a subscript. */
  public String withForms(String letters) {
    StringBuilder all = new StringBuilder(letters);
    for (int i = 0; i < names.size(); i++) {
      if (letters.indexOf(names.get(i).charAt(0)) >= 0) {
        all.append((char) (FIRST + i));
      }
    }
    return all.toString();
  }

  private static String name(String symbol) {
    return Normalizer.normalize(symbol, Normalizer.Form.NFKC).replaceAll("[_{}]", "");
  }
}
