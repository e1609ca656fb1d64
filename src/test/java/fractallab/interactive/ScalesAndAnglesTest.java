package fractallab.interactive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fractallab.geometry.Affine2;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ScalesAndAnglesTest {
  @Test
  void aTurnAndAMirrorReadAsInATextbook() {
    assertEquals(
        "0.5 0.5 60 60 1 2", Design.text(ScalesAndAngles.of(Affine2.similitude(0.5, 60, 1, 2))));
    assertEquals(
        "-0.5 0.5 0 0 1 0", Design.text(ScalesAndAngles.of(new Affine2(-0.5, 0, 0, 0.5, 1, 0))));
    assertEquals(
        "0 0.16 0 0 0 0", Design.text(ScalesAndAngles.of(new Affine2(0, 0, 0, 0.16, 0, 0))));
  }

  @Test
  void theTableKeepsWhatWasTypedAlthoughTheMapMirrorsOnTheWay() {
    EditHistory draft = new EditHistory(Design.blank(), () -> {});
    MapTable maps = new MapTable(draft, change -> draft.edit(change.get()));
    maps.showAngles(true);
    for (int column = 3; column <= 4; column++) {
      maps.table.setValueAt("120°", 0, column);
      maps.update();
    }
    assertArrayEquals(
        Affine2.similitude(0.5, 120, 0, 0).coefficients(),
        draft.design().map(0).coefficients(),
        1e-15);
  }

  @Property(tries = 300, seed = "1")
  void everyMapComesBack(@ForAll @Size(4) List<@DoubleRange(min = -2, max = 2) Double> v) {
    Affine2 map = new Affine2(v.get(0), v.get(1), v.get(2), v.get(3), 3, 4);
    assertArrayEquals(
        map.coefficients(), ScalesAndAngles.toMap(ScalesAndAngles.of(map)).coefficients(), 1e-12);
  }
}
