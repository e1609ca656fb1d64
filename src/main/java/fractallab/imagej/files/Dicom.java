package fractallab.imagej.files;

import fractallab.core.Digits;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Makes one image of the frames of DICOM files, ordered and spaced by their positions, each with
 * its own rescale. Frames that share their positions, as time points and echoes do, become volumes
 * of their own.
 */
final class Dicom {
  /** Positions that differ by less, in mm, are the same. */
  private static final double SAME_PLACE = 1e-5;

  /**
   * The most that a step may differ from the mean step, as a share of it. Positions are rounded.
   */
  private static final double STEP_SLACK = 0.2;

  private static final class Frame {
    final DicomFile file;
    final int index;
    final double position;
    final double instance;
    final double slope;
    final double intercept;

    Frame(DicomFile file, int index, double[][] columns) {
      this.file = file;
      this.index = index;
      position = columns[0][index];
      instance = columns[1][index];
      slope = columns[2][index];
      intercept = columns[3][index];
    }
  }

  private final List<Frame> frames = new ArrayList<>();
  private final StackBuilder stack = new StackBuilder();
  private @Nullable DicomFile open;
  private IntFunction<Band[]> decoder = frame -> new Band[0];

  private Dicom(List<DicomFile> files) {
    for (DicomFile file : files) {
      double[][] columns = {
        file.positions(),
        file.values("0020,0013", 0),
        file.values("0028,1053", 1),
        file.values("0028,1052", 0)
      };
      for (int i = 0; i < file.frames; i++) {
        frames.add(new Frame(file, i, columns));
      }
    }
    frames.sort(Comparator.comparingDouble(frame -> frame.instance));
  }

  static OpenedImage read(File file) throws IOException {
    DicomFile only = new DicomFile(file);
    return only.hasPalette()
        ? OpenedImage.of(QuietOpener.read(file, only.frames))
        : read(file, Collections.singletonList(only));
  }

  /** Reads files of one {@link DicomFile#shape}, which a message calls by their place. */
  static OpenedImage read(File place, List<DicomFile> files) {
    return new Dicom(files).image(place);
  }

  private OpenedImage image(File place) {
    List<List<Frame>> slices = slices();
    int times = slices.get(0).size();
    double depth = Double.NaN;
    if (slices.size() == 1 || slices.stream().anyMatch(slice -> slice.size() != times)) {
      if (slices.size() > 1) {
        stack.facts.unevenSlices =
            place
                + " holds some slices more often than others, so it is no one volume. Take out the files that do not belong to it.";
      }
    } else {
      depth = step(place, slices);
      frames.clear();
      for (int time = 0; time < times; time++) {
        for (List<Frame> slice : slices) {
          frames.add(slice.get(time));
        }
      }
    }
    Frame first = frames.get(0);
    // As in ImageJ, only a plain offset of whole numbers is kept apart from the stored values.
    boolean scaled =
        first.file.colours == 1
            && (first.file.type.keptBytes() == 4
                || frames.stream()
                    .anyMatch(frame -> frame.slope != 1 || frame.intercept != first.intercept));
    int count = Double.isNaN(depth) ? frames.size() : slices.size();
    OpenedImage opened =
        stack.build(place, 1, count, frames.size() / count, page -> add(frames.get(page), scaled));
    Provenance.calibrate(opened.image, first.intercept, 1);
    opened.facts().voxel = first.file.voxel(depth);
    opened.facts().black = DicomFile.black(first.file.tags);
    return opened;
  }

  /**
   * Returns the frames at each position, in rising order unless one file holds them the other way
   * round.
   */
  private List<List<Frame>> slices() {
    if (frames.stream().anyMatch(frame -> Double.isNaN(frame.position))) {
      return Collections.singletonList(frames);
    }
    double direction =
        frames.get(frames.size() - 1).position < frames.get(0).position
                && frames.get(0).file.frames > 1
            ? -1
            : 1;
    Map<Long, List<Frame>> places = new TreeMap<>();
    for (Frame frame : frames) {
      places
          .computeIfAbsent(
              Math.round(direction * frame.position / SAME_PLACE), any -> new ArrayList<>())
          .add(frame);
    }
    return new ArrayList<>(places.values());
  }

  /** Returns the mean distance between the slices, and notes the worst step if they are uneven. */
  private double step(File place, List<List<Frame>> slices) {
    double[] at = slices.stream().mapToDouble(slice -> slice.get(0).position).toArray();
    double mean = Math.abs(at[at.length - 1] - at[0]) / (at.length - 1);
    double worst = STEP_SLACK * mean;
    for (int i = 1; i < at.length; i++) {
      double step = Math.abs(at[i] - at[i - 1]);
      if (Math.abs(step - mean) > worst) {
        worst = Math.abs(step - mean);
        stack.facts.unevenSlices =
            String.format(
                Locale.ROOT,
                "The slices of %s lie %s mm apart on average, but %s mm between the positions %s and %s. Add any that are missing, or give voxel to take them as even.",
                place,
                Digits.rounded(mean, 4),
                Digits.rounded(step, 4),
                Digits.rounded(at[i - 1], 6),
                Digits.rounded(at[i], 6));
      }
    }
    return mean;
  }

  private void add(Frame frame, boolean scaled) throws IOException {
    if (open != frame.file) {
      decoder = frame.file.decoder();
      open = frame.file;
    }
    Band[] bands = decoder.apply(frame.index);
    if (bands.length > 1) {
      stack.add(bands, Model.RGB, Alpha.NONE);
    } else {
      stack.add(scaled ? bands[0].scaled(frame.slope, frame.intercept, Double.NaN) : bands[0]);
    }
  }
}
