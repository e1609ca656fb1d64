package fractallab.imagej.files;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The compressed pixels of a DICOM file, which lie in fragments after its tags. */
final class DicomFragments {
  private static final String SYNTAXES = "1.2.840.10008.1.2.";
  private static final String RUN_LENGTHS = SYNTAXES + "5";

  /** The tag of such pixel data. An icon may have one before that of the image. */
  private static final Pattern PIXELS =
      Pattern.compile("\\xE0\\x7F\\x10\\x00O[BW]\\x00\\x00\\xFF{4}");

  private static final int PIXELS_LENGTH = 12;
  private static final int ITEM = 0xE000FFFE;
  private static final int MAX_HEADER = 16 << 20;

  private DicomFragments() {}

  static boolean areUsedBy(String syntax) {
    return syntax.equals(RUN_LENGTHS) || syntax.startsWith(SYNTAXES + "4");
  }

  /** ImageJ stops at a compressed transfer syntax, whose tags are laid out as the raw ones are. */
  static InputStream headerAsIfRaw(File file, String syntax) throws IOException {
    byte[] bytes = Streams.start(file, (int) Math.min(MAX_HEADER, file.length()));
    String all = new String(bytes, StandardCharsets.ISO_8859_1);
    bytes[all.indexOf(syntax) + SYNTAXES.length()] = '1';
    return new ByteArrayInputStream(bytes, 0, pixelsAt(all));
  }

  /** Returns the stored numbers of all frames. */
  static List<Band[]> decode(DicomFile dicom, String syntax) throws IOException {
    byte[] bytes = Files.readAllBytes(dicom.file.toPath());
    String all = new String(bytes, StandardCharsets.ISO_8859_1);
    // Following the fragments also shows that none is cut off, which Bio-Formats would fill up.
    List<ByteBuffer> fragments = fragments(bytes, pixelsAt(all) + PIXELS_LENGTH);
    List<Band[]> frames = new ArrayList<>();
    if (syntax.equals(RUN_LENGTHS)) {
      for (int frame = 0; frame < dicom.frames; frame++) {
        frames.add(runLengths(fragments.get(1 + frame), dicom));
      }
    } else if (BioFormats.isPresent()) {
      // Bio-Formats would invert the stored numbers of MONOCHROME1.
      int inverted = all.indexOf("MONOCHROME1");
      if (inverted >= 0) {
        bytes[inverted + "MONOCHROME".length()] = '2';
      }
      frames = BioFormats.dicomFrames(bytes, dicom);
    }
    if (frames.size() != dicom.frames) {
      throw Unreadable.unsupported(
          dicom.file,
          "is a compressed DICOM file (transfer syntax " + syntax + ")",
          (BioFormats.isPresent()
                  ? "Bio-Formats could not read it either; unpack"
                  : "Measure it in Fiji, which has Bio-Formats, or unpack")
              + " it with \"gdcmconv --raw\".");
    }
    return frames;
  }

  private static int pixelsAt(String bytes) {
    int at = bytes.length();
    for (Matcher pixels = PIXELS.matcher(bytes); pixels.find(); ) {
      at = pixels.start();
    }
    return at;
  }

  /** The first fragment is a table of offsets. */
  private static List<ByteBuffer> fragments(byte[] bytes, int from) throws EOFException {
    ByteBuffer all = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    List<ByteBuffer> fragments = new ArrayList<>();
    for (long at = from; at + 8 <= bytes.length; ) {
      long length = all.getInt((int) at + 4) & 0xFFFFFFFFL;
      if (all.getInt((int) at) != ITEM) {
        return fragments;
      } else if (at + 8 + length <= bytes.length) {
        fragments.add(
            ByteBuffer.wrap(bytes, (int) at + 8, (int) length).slice().order(all.order()));
      }
      at += 8 + length;
    }
    throw new EOFException();
  }

  /**
   * Each byte of a sample, from the highest, has a segment in TIFF's PackBits. Bio-Formats is not
   * asked, since it loses the last pixel.
   */
  private static Band[] runLengths(ByteBuffer fragment, DicomFile dicom) throws IOException {
    Band[] bands = Band.of(dicom.colours, dicom.type, dicom.width, dicom.height);
    int size = dicom.type.bytes;
    byte[] segment = new byte[dicom.width * dicom.height];
    ByteBuffer samples = ByteBuffer.allocate(segment.length * size);
    for (int i = 0; i < bands.length * size; i++) {
      int start = fragment.getInt(4 + 4 * i);
      InputStream packed =
          new ByteArrayInputStream(
              fragment.array(), fragment.arrayOffset() + start, fragment.capacity() - start);
      new DataInputStream(new DecoderStream(packed, new PackBitsDecoder(), 128)).readFully(segment);
      for (int pixel = 0; pixel < segment.length; pixel++) {
        samples.put(pixel * size + i % size, segment[pixel]);
      }
      if (i % size == size - 1) {
        bands[i / size].copy(samples, 0, 1, 0, segment.length);
      }
    }
    return bands;
  }
}
