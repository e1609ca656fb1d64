package fractallab.imagej;

import fractallab.image.UnreadImage;
import fractallab.imagej.files.OurFiles;
import fractallab.render.Palette;
import fractallab.render.Picture;
import fractallab.run.Host;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What ImageJ's library gives any host, with or without windows: its LUTs and its macro language.
 */
public abstract class ImageJServices implements Host {
  /** For the shell and the bridge. */
  protected ImageJServices() {}

  @Override
  public final String runMacro(File macro, Picture picture) {
    return UserMacro.run(macro, picture);
  }

  @Override
  public final List<UnreadImage> images(List<File> files, boolean volumes) {
    return ImageFiles.in(files, volumes);
  }

  @Override
  public final boolean isOurResult(File file) {
    return OurFiles.isResult(file);
  }

  @Override
  public final @Nullable Palette lut(String name) {
    return Luts.named(name);
  }

  @Override
  public final List<String> lutNames() {
    return Luts.names();
  }
}
