package fractallab.core;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes files whole or not at all, so that a failed or cancelled run loses nothing. */
public final class SafeFiles {
  private SafeFiles() {}

  static void requireWritable(File file) {
    File folder = file.getAbsoluteFile().getParentFile();
    if (folder == null || file.isDirectory()) {
      throw Refusal.of("Cannot write %s: it is a folder.", file);
    } else if (!folder.isDirectory()) {
      throw Refusal.of("Cannot write %s: the folder %s does not exist.", file, folder);
    } else if (!folder.canWrite() || (file.exists() && !(file.isFile() && file.canWrite()))) {
      throw Refusal.of("Cannot write %s: permission is denied.", file);
    }
  }

  /** Writes one file as {@link #writeAll} does. */
  public static void write(File file, Content content) {
    writeAll(Collections.singletonMap(file, content));
  }

  /**
   * Writes each file's content beside it, and renames none until all are written. A link is
   * followed and permissions are kept.
   */
  public static void writeAll(Map<File, Content> files) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      files.forEach((file, content) -> draft(file, content, drafts));
      drafts.forEach(SafeFiles::rename);
    } finally {
      drafts.keySet().stream().map(Path::toFile).forEach(File::delete);
    }
  }

  /** Writes a draft, and notes it with the path that it is to get. */
  private static void draft(File file, Content content, Map<Path, Path> drafts) {
    requireWritable(file);
    try {
      Path target = file.exists() ? file.toPath().toRealPath() : file.toPath().toAbsolutePath();
      long unique = RandomStream.mix(System.nanoTime()) ^ Thread.currentThread().hashCode();
      Path draft =
          target.resolveSibling(
              ".fractal-lab-" + Long.toHexString(unique + drafts.size()) + ".tmp");
      draft.toFile().deleteOnExit();
      try (OutputStream out =
          new BufferedOutputStream(
              Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
        drafts.put(draft, target);
        content.writeTo(out);
      }
      PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
      if (old != null && file.exists()) {
        Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
      }
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static void rename(Path draft, Path target) {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(target.toFile(), e);
    }
  }

  private static Refusal cannotWrite(File file, IOException cause) {
    return new Refusal("Cannot write " + file + ": " + cause.getMessage() + ".");
  }
}
