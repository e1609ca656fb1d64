package fractallab.imagej.files;

import fractallab.image.Folders;
import java.io.File;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The one step from paths to images. Each series of a file is an image, a set of files is one, and
 * for volumes so are the slices of a folder.
 */
public final class FileImages {
  private FileImages() {}

  /** Returns the images that some files hold, each once, in the order of the files. */
  public static List<FileImage> in(List<File> files, boolean volumes) {
    Map<File, List<FileImage>> found = new LinkedHashMap<>();
    Set<File> taken = new HashSet<>();
    for (File file : files) {
      if (taken.add(Folders.absolute(file))) {
        List<FileImage> images = ImageFormats.contents(file.getAbsoluteFile());
        images.stream()
            .flatMap(image -> image.parts.stream())
            .distinct()
            .map(Folders::absolute)
            .forEach(
                part -> {
                  taken.add(part);
                  // A part that came before its header was taken for an image of its own.
                  found.remove(part);
                });
        found.put(Folders.absolute(file), images);
      }
    }
    List<FileImage> all =
        found.values().stream().flatMap(List::stream).collect(Collectors.toList());
    if (!volumes) {
      return all;
    }
    Map<File, List<FileImage>> folders = new LinkedHashMap<>();
    all.forEach(
        image ->
            folders
                .computeIfAbsent(image.path.getParentFile(), any -> new ArrayList<>())
                .add(image));
    List<FileImage> joined = new ArrayList<>();
    folders.forEach((folder, images) -> joined.addAll(FileImage.named(volumes(folder, images))));
    return joined;
  }

  private static List<FileImage> volumes(File folder, List<FileImage> images) {
    List<FileImage> volumes = new ArrayList<>();
    List<FileImage> rest = new ArrayList<>(images);
    for (List<DicomFile> series : dicomSeries(images)) {
      List<File> files = series.stream().map(slice -> slice.file).collect(Collectors.toList());
      Set<File> members = new HashSet<>(files);
      rest.removeIf(image -> members.contains(image.path));
      volumes.add(
          new FileImage(
              folder,
              series.get(0).description(),
              files,
              () -> false,
              () -> Dicom.read(folder, series)));
    }
    if (rest.size() + volumes.size() < 2 || !rest.stream().allMatch(FileImage::mayBeSlice)) {
      volumes.addAll(rest);
      return volumes;
    }
    // A scanner's folder also holds previews and logs, which are not numbered as the slices are.
    Map<String, List<FileImage>> alike = new LinkedHashMap<>();
    rest.forEach(
        image ->
            alike.computeIfAbsent(Slices.pattern(image.path), any -> new ArrayList<>()).add(image));
    alike.values().removeIf(slices -> slices.size() < 2 || !volumes.isEmpty());
    if (alike.isEmpty() && volumes.isEmpty()) {
      alike.put("", new ArrayList<>(rest));
    }
    alike.forEach(
        (pattern, slices) -> {
          rest.removeAll(new HashSet<>(slices));
          List<File> files =
              slices.stream().flatMap(slice -> slice.files().stream()).collect(Collectors.toList());
          volumes.add(
              new FileImage(
                  folder, pattern, files, () -> false, () -> Slices.read(folder, slices)));
        });
    volumes.forEach(volume -> volume.leaveOut(rest));
    return volumes;
  }

  /** Returns the DICOM slices that belong together, where there are several. */
  private static Collection<List<DicomFile>> dicomSeries(List<FileImage> images) {
    List<DicomFile> slices =
        images.stream()
            .map(image -> ImageFormats.dicomSlice(image.path))
            .filter(Objects::nonNull)
            .collect(Collectors.toList());
    // Some exporters give every file a series of its own.
    boolean named = slices.stream().map(DicomFile::series).distinct().count() < slices.size();
    Map<String, List<DicomFile>> series = new LinkedHashMap<>();
    slices.forEach(
        slice ->
            series
                .computeIfAbsent(
                    (named ? slice.series() : "") + slice.shape(), any -> new ArrayList<>())
                .add(slice));
    series.values().removeIf(members -> members.size() < 2);
    return series.values();
  }
}
