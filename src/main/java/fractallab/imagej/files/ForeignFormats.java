package fractallab.imagej.files;

import java.io.File;
import java.util.Locale;

/** Names the formats that are not read here, so that a sound file is not called damaged. */
final class ForeignFormats {
  private static final String EXPORT = "Export it as a PNG or a TIFF.";

  /** Pairs of a pattern for the first bytes or the extension, and the format's name. */
  private static final String[] SCIENTIFIC = {
    "ZISRAWFILE.*|.*[.]czi", "a Zeiss CZI",
    ".*[.]nd2", "a Nikon ND2",
    ".*[.](lif|lei)", "a Leica",
    ".*[.](oib|oif|oir|vsi)", "an Olympus",
    "NRRD.*", "an NRRD",
    "ObjectType.*|.*[.]mh[ad]", "a MetaImage",
    ".*[.](mrc|rec)", "an MRC",
    ".*[.]dm[34]", "a Gatan",
    ".*[.](ims|h5|hdf5?|mnc)|.HDF.*", "an HDF5",
    ".*[.](zvi|ics|ids|dv|pic|am|aim|isq|mrxs|spe|sdt)", "a microscope's or scanner's",
    ".{4}jP  .*|.*[.](jp2|j2k)", "a JPEG 2000",
    "8BPS.*", "a Photoshop"
  };

  private static final String[] OTHER = {
    "RIFF.{4}WEBP.*", "a WebP",
    ".{4}ftyp.*", "a HEIF, AVIF or video",
    "\\xFF\\x0A.*|.{4}JXL .*", "a JPEG XL",
    "%PDF.*", "a PDF",
    "%!PS.*", "a PostScript",
    ".*<svg.*|.*[.]svg", "an SVG",
    "(?i).*<(!doctype )?html.*", "a web page's HTML",
    "P[7Ff]\\s.*", "a PAM or PFM",
    ".NUMPY.*", "a NumPy",
    ".*[.](hgt|nc|dem|bil)", "a GIS",
    ".*[.](tga|ico|exr|xcf|pcx)", "a graphics program's",
    ".*[.]raw", "a headerless raw"
  };

  private ForeignFormats() {}

  /** Returns the refusal of a file that starts with these bytes, taken as Latin-1 text. */
  static Unreadable refusal(File file, String start) {
    String text = start + file.getName().toLowerCase(Locale.ROOT);
    String scientific = name(SCIENTIFIC, text);
    String other = name(OTHER, text);
    if (start.startsWith("version https://git-lfs")) {
      return Unreadable.unsupported(
          file, "is a Git LFS pointer", "Fetch it with \"git lfs pull\".");
    } else if (text.matches("(?s).*[.]mg[hz]")) {
      return Unreadable.unsupported(
          file, "is a FreeSurfer file", "Convert it to NIfTI, as \"mri_convert\" does.");
    } else if (!scientific.isEmpty()) {
      return needsBioFormats(file, scientific);
    } else if (!other.isEmpty()) {
      return Unreadable.unsupported(file, "is " + other + " file", EXPORT);
    }
    return Unreadable.unknown(file);
  }

  /** Returns whether such a file is of one of these formats. */
  static boolean knows(File file, String start) {
    String text = start + file.getName().toLowerCase(Locale.ROOT);
    return start.startsWith("version https://git-lfs")
        || !(name(SCIENTIFIC, text) + name(OTHER, text)).isEmpty();
  }

  /** Takes the kind of file with its article, as in "a Zeiss CZI". */
  static Unreadable needsBioFormats(File file, String kind) {
    return Unreadable.unsupported(
        file,
        "is " + kind + " file",
        BioFormats.isPresent()
            ? "Bio-Formats could not read it either. Export it as an OME-TIFF or NIfTI."
            : "It needs Bio-Formats: measure it in Fiji, or convert it to NIfTI or OME-TIFF.");
  }

  private static String name(String[] formats, String text) {
    for (int i = 0; i < formats.length; i += 2) {
      if (text.matches("(?s)" + formats[i])) {
        return formats[i + 1];
      }
    }
    return "";
  }
}
