package fractallab.report;

import fractallab.analysis.Groups;
import fractallab.analysis.Measured;
import fractallab.analysis.Population;
import fractallab.analysis.StudyImage;
import fractallab.analysis.StudyObject;
import fractallab.analysis.Trait;
import fractallab.core.Digits;
import fractallab.measure.ScalingCurve;
import fractallab.text.Html;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a study's report shows of one object: its thumbnail, its log-log plot and its figures. */
final class ObjectCard {
  final String name;
  private final @Nullable StudyObject object;
  private final String warning;

  private ObjectCard(String name, @Nullable StudyObject object, String warning) {
    this.name = name;
    this.object = object;
    this.warning = warning;
  }

  /** Returns the cards of a group. A sample or image that has no object gets one that says why. */
  static List<ObjectCard> of(Groups groups, String group) {
    List<ObjectCard> cards = new ArrayList<>();
    groups.images(group).forEach((image, samples) -> add(image, samples, cards));
    return cards;
  }

  private static void add(
      StudyImage image, List<Measured<Population>> samples, List<ObjectCard> cards) {
    for (Measured<Population> sample : samples) {
      for (StudyObject object : sample.result.objects) {
        String warning = Phrases.warnings(sample.warnings, object.warnings);
        cards.add(new ObjectCard(StudyWarnings.name(image, sample.place, object), object, warning));
      }
      if (sample.result.objects.isEmpty()) {
        String warning = Phrases.warnings(sample.warnings, Collections.emptyList());
        cards.add(new ObjectCard(StudyWarnings.name(image, sample.place), null, warning));
      }
    }
    if (!image.failure().isEmpty()) {
      cards.add(new ObjectCard(image.membership.title, null, image.failure()));
    }
  }

  String html() {
    StringBuilder html = new StringBuilder("<div class=card><b>" + Html.escape(name) + "</b><br>");
    if (object != null && object.curve != null) {
      html.append("<img loading=lazy alt=\"The counted pixels\" src=\"data:image/png;base64,")
          .append(Base64.getEncoder().encodeToString(object.thumbnail))
          .append("\">")
          .append(plot(object.curve));
    }
    if (object != null && !Double.isNaN(object.get(Trait.D))) {
      html.append(
          String.format(
              Locale.ROOT,
              "<br>D %.3f, R² %.4f<br>Slopes %.2f to %.2f, %s",
              object.get(Trait.D),
              object.get(Trait.R2),
              object.get(Trait.LOCAL_MIN),
              object.get(Trait.LOCAL_MAX),
              object.removed == null
                  ? String.format(Locale.ROOT, "lacunarity %.3f", object.get(Trait.LACUNARITY))
                  : "RMS " + Digits.rounded(object.get(Trait.RMS), 3)));
    }
    html.append(object != null && object.isCut() ? "<br>Cut by the edge, and in no mean" : "");
    html.append(warning.isEmpty() ? "" : "<div class=warn>" + Html.escape(warning) + "</div>");
    return html.append("</div>\n").toString();
  }

  /** Both axes have one scale, on which the frame is as high as a slope of 2 needs. */
  private static String plot(ScalingCurve curve) {
    int last = curve.sizes.length - 1;
    if (last < 0) {
      return "";
    }
    double across = Math.log(curve.sizes[last] / curve.sizes[0]);
    double down = Math.max(2 * across, Math.abs(Math.log(curve.values[0] / curve.values[last])));
    double middle = Math.log(curve.fitted[0] * curve.fitted[last]) / 2;
    DoubleUnaryOperator y = value -> 500 - 840 * (Math.log(value) - middle) / down;
    StringBuilder dots = new StringBuilder();
    for (int i = 0; i <= last; i++) {
      double x = 80 + 840 * Math.log(curve.sizes[i] / curve.sizes[0]) / across;
      dots.append("M" + Math.round(x) + " " + Math.round(y.applyAsDouble(curve.values[i])) + "h0");
    }
    return String.format(
        Locale.ROOT,
        "<svg class=loglog viewBox=\"0 0 1000 1000\"><path class=fit d=\"M80 %.0fL920 %.0f\"/>"
            + "<path class=counts d=\"%s\"/></svg>",
        y.applyAsDouble(curve.fitted[0]),
        y.applyAsDouble(curve.fitted[last]),
        dots);
  }
}
