package fractallab.imagej;

import fractallab.core.Refusal;
import fractallab.geometry.Bounds;
import fractallab.geometry.Figure;
import fractallab.image.Region;
import fractallab.render.Mark;
import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.plugin.frame.RoiManager;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between ImageJ's ROIs and our figures and regions, in pixel coordinates. ImageJ counts
 * the vertices of areas from pixel corners, as we do, but those of lines and points from centres.
 */
final class Rois {
  private Rois() {}

  /** The image's ROI, or all of the ROI Manager's. */
  static List<Roi> of(@Nullable ImagePlus image, boolean fromManager) {
    if (fromManager) {
      RoiManager manager = RoiManager.getRawInstance();
      manager = manager == null ? Interpreter.getBatchModeRoiManager() : manager;
      return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
    }
    Roi roi = image == null ? null : image.getRoi();
    return roi == null ? Collections.emptyList() : Collections.singletonList(roi);
  }

  static Figure toFigure(Roi roi) {
    if (roi.getType() == Roi.COMPOSITE) {
      throw new Refusal("A composite ROI has no single outline; split it in the ROI Manager.");
    } else if (roi.getType() == Roi.OVAL || roi.getType() == Roi.RECTANGLE) {
      Rectangle2D.Double box = roi.getFloatBounds();
      double[] xs = {box.x, box.x + box.width};
      double[] ys = {box.y, box.y + box.height};
      Figure oval = new Figure(Figure.Kind.OVAL, xs, ys);
      return roi.getType() == Roi.OVAL ? oval : Figure.rectangle(oval.bounds());
    }
    FloatPolygon points =
        roi instanceof Line ? ((Line) roi).getFloatPoints() : roi.getFloatPolygon();
    double shift = roi.isArea() ? 0 : 0.5;
    double[] xs = new double[points.npoints];
    double[] ys = new double[points.npoints];
    Arrays.setAll(xs, i -> points.xpoints[i] + shift);
    Arrays.setAll(ys, i -> points.ypoints[i] + shift);
    Figure.Kind open = roi.getType() == Roi.POINT ? Figure.Kind.POINTS : Figure.Kind.POLYLINE;
    return new Figure(roi.isArea() ? Figure.Kind.POLYGON : open, xs, ys);
  }

  /** The points of a multi-point selection as {x, y, slice, frame}, on the plane of each. */
  static List<double[]> points(ImagePlus image) {
    Roi roi = image.getRoi();
    List<double[]> points = new ArrayList<>();
    if (roi instanceof PointRoi) {
      Figure figure = toFigure(roi);
      for (int i = 0; i < figure.size(); i++) {
        int plane = ((PointRoi) roi).getPointPosition(i);
        boolean placed = plane > 0 && plane <= image.getStackSize();
        int[] at = image.convertIndexToPosition(placed ? plane : image.getCurrentSlice());
        points.add(new double[] {figure.x(i), figure.y(i), at[1] - 1, at[2] - 1});
      }
    }
    return points;
  }

  static Roi toRoi(Figure figure) {
    if (figure.kind() == Figure.Kind.OVAL) {
      Bounds box = figure.bounds();
      return new OvalRoi(box.xmin, box.ymin, box.width(), box.height());
    }
    boolean area = figure.kind() == Figure.Kind.POLYGON;
    float[] xs = new float[figure.size()];
    float[] ys = new float[figure.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = (float) (figure.x(i) - (area ? 0 : 0.5));
      ys[i] = (float) (figure.y(i) - (area ? 0 : 0.5));
    }
    return figure.kind() == Figure.Kind.POINTS
        ? new PointRoi(xs, ys)
        : new PolygonRoi(xs, ys, area ? Roi.POLYGON : Roi.POLYLINE);
  }

  /** An overlay's ROI for a mark that is in the image's pixel coordinates. */
  static Roi toRoi(Mark mark, ImagePlus image) {
    Roi roi = toRoi(mark.figure());
    roi.setStrokeColor(new Color(mark.colour()));
    if (roi instanceof PointRoi && Overlays.isCloud(mark)) {
      ((PointRoi) roi).setPointType(PointRoi.DOT);
      // ImageJ's sizes 1 to 3 are 3, 5 and 7 pixels wide.
      ((PointRoi) roi).setSize(Overlays.dotWidth(mark) / 2);
      ((PointRoi) roi).setShowLabels(false);
    }
    if (mark.plane() > 0 && image.getStackSize() > 1) {
      int[] at = image.convertIndexToPosition(mark.plane());
      if (image.isHyperStack() || image.isComposite()) {
        roi.setPosition(0, at[1], at[2]);
      } else {
        roi.setPosition(mark.plane());
      }
    }
    return roi;
  }

  /** An area ROI as a region. Only a ROI of the manager is tied to its own slice. */
  static Region toRegion(Roi roi, ImagePlus image, boolean fromManager) {
    Rectangle box = roi.getBounds();
    ImageProcessor mask = roi.getMask();
    int[] at = fromManager ? position(roi, image) : new int[3];
    return new Region(
            roi.getName() == null ? "selection" : roi.getName(),
            new int[] {
              box.x,
              box.y,
              mask == null ? box.width : mask.getWidth(),
              mask == null ? box.height : mask.getHeight()
            },
            mask == null ? null : (byte[]) mask.getPixels(),
            at[1],
            at[2])
        .inChannel(at[0]);
  }

  /**
   * The {channel, slice, frame} to which the ROI Manager's Measure would go for a ROI, from 1, or
   * zeros for a ROI that names no plane. Where the image lacks the ROI's plane, Measure takes the
   * nearest plane of a hyperstack, and the plane on display of any other image.
   */
  private static int[] position(Roi roi, ImagePlus image) {
    int number = roi.getPosition() > 0 ? roi.getPosition() : numberInName(roi);
    if (image.isHyperStack() && roi.hasHyperStackPosition()) {
      return new int[] {
        roi.getCPosition() == 0 ? image.getC() : Math.min(roi.getCPosition(), image.getNChannels()),
        roi.getZPosition() == 0 ? image.getZ() : Math.min(roi.getZPosition(), image.getNSlices()),
        roi.getTPosition() == 0 ? image.getT() : Math.min(roi.getTPosition(), image.getNFrames())
      };
    } else if (image.isHyperStack() && number > 0) {
      return image.getNSlices() == 1
          ? new int[] {image.getC(), 1, Math.min(number, image.getNFrames())}
          : new int[] {image.getC(), Math.min(number, image.getNSlices()), image.getT()};
    } else if (roi.hasHyperStackPosition()) {
      int[] own = {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()};
      // A plain stack has one axis beyond x and y.
      number = own[image.getNChannels() > 1 ? 0 : image.getNFrames() > 1 ? 2 : 1];
    }
    return number == 0
        ? new int[3]
        : image.convertIndexToPosition(
            number <= image.getStackSize() ? number : image.getCurrentSlice());
  }

  /** Older sets of ROIs have their slice only in names such as 0003-0120-0250. */
  private static int numberInName(Roi roi) {
    String name = String.valueOf(roi.getName());
    return name.matches("\\d{4,6}-\\d{4,6}-\\d{4,6}(-\\d+)?")
        ? Integer.parseInt(name.substring(0, name.indexOf('-')))
        : 0;
  }
}
