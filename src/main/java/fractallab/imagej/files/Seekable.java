package fractallab.imagej.files;

import fractallab.core.Limits;
import fractallab.core.Refusal;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;

/**
 * The bytes of a file from any offset. A gzipped file is unpacked once, if large to a temporary
 * file.
 */
final class Seekable {
  private static final int BLOCK = 1 << 16;

  @FunctionalInterface
  private interface Opener {
    InputStream from(long offset) throws IOException;
  }

  private final Opener opener;

  private Seekable(Opener opener) {
    this.opener = opener;
  }

  /** Takes a file that must hold at least so many bytes. */
  static Seekable of(File file, double length) throws IOException {
    if (!Streams.isGzip(file)) {
      Unreadable.requireLength(file, length);
      return new Seekable(offset -> open(file, offset));
    } else if (length < Limits.MAX_ARRAY && PlaneStack.fits(length)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      unpack(file, (long) length, out);
      byte[] bytes = out.toByteArray();
      return new Seekable(offset -> new ByteArrayInputStream(bytes, (int) offset, bytes.length));
    }
    File copy = Files.createTempFile("fractal-lab", ".raw").toFile();
    try (OutputStream out = Files.newOutputStream(copy.toPath())) {
      unpack(file, (long) length, out);
      return unlinked(copy);
    } finally {
      // Where an open file can be deleted, its room is freed when the image is no longer used.
      if (!copy.delete()) {
        copy.deleteOnExit();
      }
    }
  }

  /** Returns the bytes from an offset on. One stream may be read at a time. */
  DataInputStream from(long offset) throws IOException {
    return new DataInputStream(new BufferedInputStream(opener.from(offset), BLOCK));
  }

  private static InputStream open(File file, long offset) throws IOException {
    RandomAccessFile in = new RandomAccessFile(file, "r");
    in.seek(offset);
    return new FileInputStream(in.getFD());
  }

  private static Seekable unlinked(File copy) throws IOException {
    RandomAccessFile in = new RandomAccessFile(copy, "r");
    InputStream shared =
        new FilterInputStream(new FileInputStream(in.getFD())) {
          @Override
          public void close() {
            // The file has no name to be opened by again.
          }
        };
    return new Seekable(
        offset -> {
          in.seek(offset);
          return shared;
        });
  }

  private static void unpack(File file, long length, OutputStream out) throws IOException {
    byte[] block = new byte[BLOCK];
    try (DataInputStream in = Streams.open(file)) {
      for (long left = length; left > 0; left -= BLOCK) {
        int count = (int) Math.min(BLOCK, left);
        in.readFully(block, 0, count);
        try {
          out.write(block, 0, count);
        } catch (IOException full) {
          throw Refusal.of(
              "%s must be unpacked, and the temporary folder %s has no room for its %d MB.",
              file, System.getProperty("java.io.tmpdir"), length >> 20);
        }
      }
      Streams.finish(in, 0);
    }
  }
}
