package fractallab.command;

import fractallab.core.Job;
import fractallab.core.Names;
import fractallab.geometry.Bounds;
import fractallab.geometry.Viewport;
import fractallab.lsystem.Grammar;
import fractallab.lsystem.GrammarPreset;
import fractallab.lsystem.grow.Derivation;
import fractallab.lsystem.read.Conventions;
import fractallab.lsystem.tree.Tree;
import fractallab.lsystem.tree.Tubes;
import fractallab.lsystem.tree.Voxels;
import fractallab.phantom.Model;
import java.util.Arrays;
import java.util.List;

/** One of L-System's trees in space, as a validation images it. Every seed sees the same tree. */
final class TreeModel implements Model.Branching {
  static final List<GrammarPreset> PRESETS =
      Arrays.asList(
          GrammarPreset.BRONCHIAL,
          GrammarPreset.VASCULAR,
          GrammarPreset.ROOT,
          GrammarPreset.CONIFER);

  private final String name;
  private final Tree tree;

  private TreeModel(String name, Tree tree) {
    this.name = name;
    this.tree = tree;
  }

  /** The tree that L-System draws for a preset by default. */
  static TreeModel of(GrammarPreset preset) {
    Job job = Job.silent(1);
    Grammar grammar = Conventions.settle(preset.grammar(), job);
    return new TreeModel(
        Names.of(preset), new Derivation(grammar, 1, 0, job).tree(grammar.order(), job));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double dimension() {
    return Double.NaN;
  }

  @Override
  public boolean isVolume() {
    return true;
  }

  @Override
  public boolean isSet() {
    return true;
  }

  @Override
  public Model turned(double angle, double tilt) {
    return new TreeModel(name, tree.turned(angle, tilt));
  }

  @Override
  public Model seeded(long seed) {
    return this;
  }

  @Override
  public Bounds bounds() {
    return new Tubes(tree, 1).bounds();
  }

  @Override
  public float[][] draw(Viewport view, Job job) {
    return new Voxels(new Tubes(tree, 1), view, job).slices();
  }

  @Override
  public int tips() {
    return tree.tips();
  }

  @Override
  public double length() {
    return tree.length();
  }
}
