package fractallab.lsystem.grow;

/** The string of one order. It takes 2 bytes for a module and 8 for each parameter or place. */
final class Word {
  /** Each module's index among {@link Productions#kinds}. */
  final char[] kinds;

  /** The parameters of all modules, one after the other. */
  final double[] values;

  /** Each module's place in the tree of rewritings, from which chance comes; empty without any. */
  final long[] places;

  Word(int modules, int parameters, boolean random) {
    kinds = new char[modules];
    values = new double[parameters];
    places = new long[random ? modules : 0];
  }
}
