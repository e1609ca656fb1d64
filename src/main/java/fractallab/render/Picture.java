package fractallab.render;

import fractallab.geometry.Figure;
import fractallab.geometry.Viewport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One image as a generator draws it: named channels of floats, the main one first, over a {@link
 * Viewport} that gives its size and coordinates. A slice of a channel is an array that holds the
 * rows from the top. With more than one slice the picture is a volume, whose voxels are cubes
 * unless it is {@link #stretched}.
 *
 * <pre>{@code
 * float[] hits = new float[view.width() * view.height()];
 * Picture picture = Picture.of(view, Channel.density("density", hits));
 * }</pre>
 *
 * <p>Colours and contrast belong to the channels' display settings, and change no value. The arrays
 * are shared and not copied. The setters change this picture and return it, and are not
 * thread-safe.
 */
public final class Picture {
  /** What the floats stand for, and so the type that they get in ImageJ. */
  public enum Kind {
    /** Raw values: 32-bit. */
    VALUES,
    /** 255 in the set and 0 outside: 8-bit, as ImageJ's binary tools need. */
    MASK,
    /** Red, green and blue from 0 to 255: an RGB image. */
    RGB
  }

  private static final String[] PRIMARIES = {"red", "green", "blue"};

  private final Kind kind;
  private final Viewport view;
  private final List<Channel> channels;
  private final List<Mark> overlay = new ArrayList<>();
  private @Nullable Figure selection;
  private @Nullable Supplier<int[]> finished;
  private double zmin;
  private double[] stretch = {1, 1};
  private String unit = "unit";

  private Picture(Kind kind, Viewport view, List<Channel> channels) {
    this.kind = kind;
    this.view = view;
    this.channels = new ArrayList<>(channels);
  }

  /**
   * Returns a picture of raw values. There must be a channel, and all must have the view's size.
   */
  public static Picture of(Viewport view, Channel... channels) {
    return of(view, Arrays.asList(channels));
  }

  /**
   * Returns a picture of raw values. There must be a channel, and all must have the view's size.
   */
  public static Picture of(Viewport view, List<Channel> channels) {
    return new Picture(Kind.VALUES, view, channels);
  }

  /** Makes a voxel's height and depth these multiples of its width. */
  public Picture stretched(double height, double depth) {
    stretch = new double[] {height, depth};
    return this;
  }

  /** Returns a voxel's height and depth as multiples of its width. */
  public double[] stretch() {
    return stretch.clone();
  }

  /**
   * Returns a mask with 255 where a value is above 0. The arrays are overwritten with it and kept.
   */
  public static Picture mask(Viewport view, float[]... slices) {
    for (float[] slice : slices) {
      for (int i = 0; i < slice.length; i++) {
        slice[i] = slice[i] > 0 ? 255 : 0;
      }
    }
    return new Picture(
        Kind.MASK, view, Collections.singletonList(Channel.linear("mask", 0, 255, slices)));
  }

  /**
   * Returns a picture whose shown channel counts the points in each pixel, and whose three hidden
   * channels hold their red, green and blue from 0 to 1.
   */
  public static Picture ofColouredHits(
      Viewport view, float[] hits, float[] red, float[] green, float[] blue) {
    return of(
        view,
        Channel.density("density", hits),
        primary(0, 1, red).hidden(),
        primary(1, 1, green).hidden(),
        primary(2, 1, blue).hidden());
  }

  /** Returns a picture of one plane of hits. */
  public static Picture ofHits(Viewport view, float[] hits) {
    return of(view, Channel.density("density", hits));
  }

  /** Returns a finished colour picture of 0xRRGGBB pixels. The array is kept. */
  public static Picture rgb(Viewport view, int[] pixels) {
    float[] red = new float[pixels.length];
    float[] green = new float[pixels.length];
    float[] blue = new float[pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      red[i] = pixels[i] >> 16 & 255;
      green[i] = pixels[i] >> 8 & 255;
      blue[i] = pixels[i] & 255;
    }
    List<Channel> channels =
        Arrays.asList(primary(0, 255, red), primary(1, 255, green), primary(2, 255, blue));
    return new Picture(Kind.RGB, view, channels).finishedAs(pixels::clone);
  }

  private static Channel primary(int part, double max, float[] values) {
    return Channel.linear(PRIMARIES[part], 0, max, values)
        .withPalette(Palette.through(0, 0xFF0000 >> 8 * part));
  }

  /** Sets the z at the near face of slice 0. */
  public Picture startingAtZ(double z) {
    zmin = z;
    return this;
  }

  /** Names the unit of length, where it is not the fractal's own. */
  public Picture inUnit(String name) {
    unit = name;
    return this;
  }

  /** Adds a figure, in the viewport's coordinates, to the overlay. */
  public Picture mark(Mark mark) {
    overlay.add(mark);
    return this;
  }

  /** Sets the image's ROI, in the viewport's coordinates. */
  public Picture select(Figure figure) {
    selection = figure;
    return this;
  }

  /**
   * Supplies the 0xRRGGBB pixels of {@link #displayed}, for a picture that lookup tables cannot
   * show.
   */
  public Picture finishedAs(Supplier<int[]> pixels) {
    finished = pixels;
    return this;
  }

  /** Gives the first shown channel another palette. An RGB picture is left as it is. */
  public void recolour(Palette palette) {
    for (int c = 0; c < channels.size() && kind != Kind.RGB; c++) {
      if (channels.get(c).shown()) {
        channels.set(c, channels.get(c).withPalette(palette));
        return;
      }
    }
  }

  /** Returns a new picture of the same shape and kind that holds zeros. */
  public Picture blank() {
    List<Channel> zeros = new ArrayList<>(channels);
    zeros.replaceAll(Channel::blank);
    return new Picture(kind, view, zeros);
  }

  /** Returns whether every value is 0. */
  public boolean isBlank() {
    for (Channel channel : channels) {
      for (int z = 0; z < depth(); z++) {
        for (float value : channel.slice(z)) {
          if (value != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns what the floats stand for. */
  public Kind kind() {
    return kind;
  }

  /** Returns the size in pixels and the coordinates of the pixels. */
  public Viewport view() {
    return view;
  }

  /** Returns a read-only view of the channels, the main one first. */
  public List<Channel> channels() {
    return Collections.unmodifiableList(channels);
  }

  /** Returns the number of slices, which is 1 for a plane. */
  public int depth() {
    return channels.get(0).depth();
  }

  /** Returns the z at the near face of slice 0. */
  public double zmin() {
    return zmin;
  }

  /** Returns the unit of length, which is {@code unit} for a fractal's own coordinates. */
  public String unit() {
    return unit;
  }

  /** Returns the figures that are drawn over the picture, in the viewport's coordinates. */
  public List<Mark> overlay() {
    return Collections.unmodifiableList(overlay);
  }

  /** Returns the image's ROI in the viewport's coordinates, or null if it has none. */
  public @Nullable Figure selection() {
    return selection;
  }

  /**
   * Returns the picture as it is displayed, as 0xRRGGBB pixels row by row and without the overlay.
   * A volume shows its largest value along z.
   */
  public int[] displayed() {
    if (finished != null) {
      return finished.get();
    }
    int[] pixels = new int[view.width() * view.height()];
    for (Channel channel : channels) {
      if (channel.shown()) {
        addColours(channel, pixels);
      }
    }
    return pixels;
  }

  private static void addColours(Channel channel, int[] pixels) {
    float[] values = channel.depth() == 1 ? channel.slice(0) : channel.slice(0).clone();
    for (int z = 1; z < channel.depth(); z++) {
      float[] slice = channel.slice(z);
      for (int i = 0; i < values.length; i++) {
        values[i] = Math.max(values[i], slice[i]);
      }
    }
    Palette lut = channel.lut();
    double min = channel.min();
    double scale = (Palette.SIZE - 1) / (channel.max() - min);
    for (int i = 0; i < pixels.length; i++) {
      // A value above the minimum never takes the background's colour: a lone hit stays visible.
      int level = (int) ((values[i] - min) * scale + 0.5);
      int colour = lut.colour(values[i] > min ? Math.max(1, Math.min(Palette.SIZE - 1, level)) : 0);
      pixels[i] = pixels[i] == 0 ? colour : saturatedSum(pixels[i], colour);
    }
  }

  private static int saturatedSum(int a, int b) {
    return Math.min(0xFF0000, (a & 0xFF0000) + (b & 0xFF0000))
        | Math.min(0xFF00, (a & 0xFF00) + (b & 0xFF00))
        | Math.min(0xFF, (a & 0xFF) + (b & 0xFF));
  }
}
