package fractallab.flame.read;

import fractallab.flame.Attributes;
import fractallab.flame.Control;
import fractallab.flame.Flame;
import fractallab.flame.Grade;
import fractallab.flame.Gradient;
import fractallab.flame.Look;
import fractallab.flame.draw.ToneCurve;
import fractallab.flame.variation.Dialect;
import fractallab.flame.variation.Program;

/**
 * Fractorium and JWildfire place their palettes up to an entry away from flam3's, and differ from
 * it by a level or two in tone. A flame that flam3 can draw keeps flam3's ways, whoever wrote it.
 * One that needs its writer's additions gets its writer's.
 */
final class WriterColours {
  private WriterColours() {}

  /** The flame as its writer colours it, if it needs that writer. */
  static Flame applyTo(Flame flame, Tag head, Dialect dialect) {
    Look look = flame.look();
    Gradient gradient = flame.gradient;
    if (flame.fitsFlam3() && Attributes.read(Grade.class, head::number).written().isEmpty()) {
      return flame;
    } else if (dialect.isWrittenBy(Program.FRACTORIUM)) {
      gradient = gradient.placedAs(Program.FRACTORIUM);
      double brightness = look.get(Control.BRIGHTNESS) / ToneCurve.GAIN;
      look = look.with(Control.BRIGHTNESS, LookReader.rounded(brightness));
    } else if (LookReader.isLaterJwildfire(head)) {
      gradient = gradient.placedAs(Program.JWILDFIRE);
      // Only the excess over the standard value glows, so this lets all of it glow.
      Grade glow = Grade.LOW_DENSITY_BRIGHTNESS;
      double whole = look.grades().get(glow) + glow.standard();
      look = look.withGrading(look.grades().with(glow, whole), look.curves());
    }
    return new Flame(flame.xforms, flame.finalXforms, gradient, flame.camera(), look);
  }
}
