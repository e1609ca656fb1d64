package fractallab.flame.read;

import fractallab.core.Digits;
import fractallab.core.Names;
import fractallab.core.Refusal;
import fractallab.flame.Flame;
import fractallab.flame.Xform;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Term;
import fractallab.flame.variation.Variations;
import fractallab.text.Numbers;
import fractallab.text.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The key {@code variations}: lists such as {@code julian=0.8 julian_power=3}, one per xform. */
public final class TypedVariations {
  private static final String KEY = "variations";
  private static final int MAX_TYPED = 100_000;

  private TypedVariations() {}

  /** The flame with the typed variations in its xforms, which take the lists in turn. */
  static Flame applyTo(Flame flame, String variations) {
    return new Flame(
        bend(flame.xforms, variations),
        flame.finalXforms,
        flame.gradient,
        flame.camera(),
        flame.look());
  }

  /** The xforms with the typed variations in place of their own. */
  static List<Xform> bend(List<Xform> xforms, String variations) {
    List<List<Term>> lists = new ArrayList<>();
    tags(variations).forEach(tag -> lists.add(terms(tag)));
    if (lists.size() > xforms.size()) {
      throw Refusal.of("%s has %d lists for %d maps.", KEY, lists.size(), xforms.size());
    }
    List<Xform> bent = new ArrayList<>(xforms);
    for (int i = 0; i < bent.size() && !lists.isEmpty(); i++) {
      bent.set(i, bent.get(i).withTerms(lists.get(i % lists.size())));
    }
    return bent;
  }

  /** Returns the text as a recipe holds it, with an equals sign and a number after every name. */
  public static String plain(String variations) {
    StringJoiner lists = new StringJoiner("; ");
    for (Tag tag : tags(variations)) {
      StringJoiner list = new StringJoiner(" ");
      for (String name : tag.attributes.keySet()) {
        list.add(name + "=" + Digits.exact(tag.number(name, 1)));
      }
      lists.add(list.toString());
    }
    return lists.toString();
  }

  private static List<Tag> tags(String variations) {
    if (variations.length() > MAX_TYPED) {
      throw Refusal.of("%s is over the limit of %d characters.", KEY, MAX_TYPED);
    }
    return Arrays.stream(variations.split("[;\n]", -1))
        .filter(list -> !list.trim().isEmpty())
        .map(TypedVariations::tag)
        .collect(Collectors.toList());
  }

  /** Names, each with a value after an equals sign, a colon or a blank, or else with 1. */
  private static Tag tag(String list) {
    Tag tag = new Tag(new Source(KEY, list), KEY, 0, 0);
    String name = "";
    for (String word : list.split("[\\s=:\"]|,(?!\\d)|\\+(?![\\d.])", -1)) {
      if (!name.isEmpty() && Numbers.isNumber(word)) {
        tag.put(name, word);
        name = "";
      } else if (!word.isEmpty()) {
        name = word.replace('-', '_');
        tag.put(name, "1");
      }
    }
    return tag;
  }

  private static List<Term> terms(Tag tag) {
    Set<String> unread = new LinkedHashSet<>(tag.attributes.keySet());
    TermReader reader = new TermReader(tag, Dialect.PLAIN, unread);
    List<Term> terms = reader.read();
    if (!unread.isEmpty()) {
      String wrong = unread.iterator().next();
      throw Refusal.of(
          "%s cannot hold %s; %s",
          KEY, Refusal.quote(wrong), Names.hint(wrong, allowed(terms, wrong)));
    } else if (!reader.unsupported().isEmpty()) {
      throw Refusal.of(
          "%s has a value of %s that is not supported.", KEY, reader.unsupported().get(0));
    } else if (terms.isEmpty()) {
      throw Refusal.of("%s needs a variation whose weight is not 0.", KEY);
    }
    return terms;
  }

  /** The parameters of the variation that a wrong name starts with, or else all variations. */
  private static List<String> allowed(List<Term> terms, String wrong) {
    List<String> parameters = new ArrayList<>();
    for (Term term : terms) {
      String name = term.stage.prefix + Variations.nameOf(term.variation);
      if (wrong.startsWith(name.toLowerCase(Locale.ROOT) + "_")) {
        Variations.defaults(term.variation)
            .keySet()
            .forEach(ending -> parameters.add(name + ending));
      }
    }
    return parameters.isEmpty() ? Variations.names() : parameters;
  }
}
