package fractallab.imagej.files;

import fractallab.image.ImageWarning;
import fractallab.imagej.files.StackBuilder.Alpha;
import fractallab.imagej.files.StackBuilder.Model;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DirectColorModel;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Map;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads PNG, JPEG, BMP and a still GIF with Java's decoders, keeping palettes and transparency. */
final class WebImage {
  /** The bands that a PNG of each colour type decodes to. */
  private static final int[] PNG_BANDS = {1, 0, 3, 1, 2, 0, 4};

  private WebImage() {}

  static OpenedImage png(File file) throws IOException {
    boolean animated = false;
    try (DataInputStream in = Streams.open(file)) {
      in.readLong();
      byte[] block = new byte[1 << 16];
      String name = "";
      while (!name.equals("IEND")) {
        long length = in.readInt() & 0xFFFFFFFFL;
        in.readFully(block, 0, 4);
        name = new String(block, 0, 4, StandardCharsets.ISO_8859_1);
        animated |= name.equals("acTL");
        CRC32 sum = new CRC32();
        sum.update(block, 0, 4);
        for (long left = length; left > 0; left -= block.length) {
          int count = (int) Math.min(left, block.length);
          in.readFully(block, 0, count);
          sum.update(block, 0, count);
        }
        // A chunk whose name starts with a small letter is not needed for the pixels.
        if (in.readInt() != (int) sum.getValue() && name.charAt(0) < 'a') {
          throw Unreadable.damaged(file, "a checksum does not fit its data");
        } else if (name.equals("IHDR")) {
          checkPngHeader(file, ByteBuffer.wrap(block));
        }
      }
    }
    OpenedImage opened = read(file, "png", new FileImageInputStream(file));
    Map<String, String> ours = OurFiles.ofPng(file);
    String recipe = ours.remove(OurFiles.INFO);
    if (recipe != null) {
      opened.image.setProperty("Info", recipe);
    }
    ours.forEach(opened.image::setProp);
    if (animated) {
      opened.facts().warn(ImageWarning.ANIMATION);
    }
    return opened;
  }

  static OpenedImage jpeg(File file) throws IOException {
    return read(file, "jpeg", Jpeg.checked(file));
  }

  static OpenedImage bmp(File file) throws IOException {
    ByteBuffer header = ByteBuffer.wrap(Streams.start(file, 38)).order(ByteOrder.LITTLE_ENDIAN);
    Unreadable.requireLength(file, 38);
    boolean old = header.getInt(14) == 12;
    long width = old ? header.getShort(18) : header.getInt(18);
    long height = Math.abs(old ? header.getShort(20) : (long) header.getInt(22));
    int bits = header.getShort(old ? 24 : 28);
    boolean runs = !old && header.getInt(30) != 0 && header.getInt(30) != 3;
    Unreadable.requireSize(file, width, height, 1);
    double data = runs ? header.getInt(34) & 0xFFFFFFFFL : (width * bits + 31) / 32 * 4.0 * height;
    Unreadable.requireLength(file, (header.getInt(10) & 0xFFFFFFFFL) + data);
    Unreadable.requireRoom(file, width, height, 1, bits <= 8 ? 2 : 12, runs ? data : 0);
    return read(file, "bmp", new FileImageInputStream(file));
  }

  /** The decoder's image, its bands and the packed colours are in memory at once. */
  private static void checkPngHeader(File file, ByteBuffer header) {
    int bands = PNG_BANDS[Math.min(PNG_BANDS.length - 1, header.get(9) & 0xFF)];
    int bits = header.get(8);
    double bytes = bands * (bits / 8.0 + (bits > 8 ? 2 : 1)) + (bands > 1 ? 4 : 0);
    Unreadable.requireRoom(file, header.getInt(0), header.getInt(4), 1, bytes, 0);
  }

  static OpenedImage read(File file, String format, ImageInputStream stream) throws IOException {
    ImageReader reader = javasReader(format);
    String[] warned = {""};
    try (ImageInputStream in = stream) {
      reader.addIIOReadWarningListener((source, warning) -> warned[0] += warning);
      reader.setInput(in, true, true);
      BufferedImage image = reader.read(0);
      Jpeg.refuseLoss(file, warned[0]);
      return converted(image);
    } finally {
      reader.dispose();
    }
  }

  /** Fiji registers further decoders, which would make the pixels depend on the host. */
  static ImageReader javasReader(String format) {
    Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format);
    ImageReader reader = readers.next();
    while (!reader.getClass().getName().startsWith("com.sun.imageio.") && readers.hasNext()) {
      reader = readers.next();
    }
    return reader;
  }

  private static OpenedImage converted(BufferedImage image) {
    Raster raster = image.getRaster();
    ColorModel colours = image.getColorModel();
    StackBuilder stack = new StackBuilder();
    boolean deep = raster.getSampleModel().getSampleSize(0) > 8;
    int width = image.getWidth();
    int count = raster.getNumBands();
    Band[] bands =
        Band.of(count, deep ? SampleType.UINT16 : SampleType.UINT8, width, image.getHeight());
    boolean bytes =
        raster.getSampleModel().getSampleSize(0) == 8 && !(colours instanceof DirectColorModel);
    ByteBuffer row = ByteBuffer.allocate(width * count);
    int[] samples = new int[width];
    for (int y = 0; y < image.getHeight(); y++) {
      if (bytes) {
        raster.getDataElements(0, y, width, 1, row.array());
      }
      for (int b = 0; b < count; b++) {
        if (bytes) {
          bands[b].copy(row, b, count, y * width, width);
          continue;
        }
        int top = deep || count == 1 ? 255 : ~(-1 << raster.getSampleModel().getSampleSize(b));
        raster.getSamples(0, y, width, 1, b, samples);
        for (int x = 0; x < width; x++) {
          bands[b].set(y * width + x, samples[x] * 255 / top);
        }
      }
    }
    if (colours instanceof IndexColorModel) {
      stack.facts.palette = Provenance.colours((IndexColorModel) colours);
    }
    Model model = count >= 3 ? Model.RGB : Model.CHANNELS;
    stack.add(bands, model, count % 2 == 0 ? Alpha.STRAIGHT : Alpha.NONE);
    return stack.build();
  }
}
