package fractallab.flame.variation;

/** Where in an xform a variation acts. */
public enum Stage {
  /** On the point after the affine map, before the summed variations see it. */
  PRE("pre_", -1),
  /** As one term of the weighted sum. */
  SUM("", 0),
  /** On the sum so far, in its turn among the sum's terms: a post variation of priority 0. */
  MIDWAY("post_", 0),
  /** On the sum, before the second affine map. */
  POST("post_", 1);

  /** What a variation's name starts with in this stage. */
  public final String prefix;

  /** JWildfire's number for it. Terms act by rising priority. */
  public final int priority;

  Stage(String prefix, int priority) {
    this.priority = priority;
    this.prefix = prefix;
  }

  /** The stage that a name in lower case asks for by its prefix. */
  public static Stage of(String name) {
    return name.startsWith(PRE.prefix) ? PRE : name.startsWith(POST.prefix) ? POST : SUM;
  }

  public boolean actsOnSum() {
    return this == MIDWAY || this == POST;
  }
}
