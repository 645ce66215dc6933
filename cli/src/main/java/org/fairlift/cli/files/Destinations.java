package org.fairlift.cli.files;

import static org.fairlift.cli.files.Outputs.cannotWrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files and folders that one command will write. Refuses a place where an input or another
 * output would be lost.
 */
public final class Destinations {
  /** In a folder that is an input, such a file is a table, or would be taken for one next time. */
  private static final Pattern TABLE = Pattern.compile("(?is).*\\.(csv|tsv|txt|geojson)");

  private final Path[] inputs;
  private final Map<String, String> optionsByPlace = new HashMap<>();
  private @Nullable String newFolder;

  public Destinations(Path... inputs) {
    this.inputs = inputs.clone();
  }

  public void claimFile(String option, Path file) {
    requireNamed(option, file);
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !place(folder).equals(newFolder)) {
      Outputs.requireWritable(file, inputs);
    }
    if (isTableOfAnInput(file)) {
      throw cannotWrite(file, "it would be among the tables of the input");
    }
    claim(option, file);
  }

  /** A folder that may be yet to make, and these files in it. Other files may then join them. */
  public void claimFolder(String option, Path folder, List<String> fileNames) {
    requireNamed(option, folder);
    if (!Files.exists(folder)) {
      Outputs.requireWritable(folder);
      newFolder = place(folder);
    } else if (!Files.isDirectory(folder)) {
      throw cannotWrite(folder, "it is a file, and " + option + " takes a folder or FILE.zip");
    }
    claim(option, folder);
    fileNames.forEach(name -> claimFile(option, folder.resolve(name)));
  }

  private static void requireNamed(String option, Path path) {
    if (Inputs.isStandardStream(path)) {
      throw cannotWrite(path, option + " takes a name; only --json goes to standard output");
    }
  }

  private void claim(String option, Path path) {
    String other = optionsByPlace.putIfAbsent(place(path), option);
    if (other != null) {
      throw cannotWrite(path, "both " + other + " and " + option + " would write it");
    }
  }

  private boolean isTableOfAnInput(Path file) {
    Path real = real(file);
    for (Path input : inputs) {
      if (Files.isDirectory(input)
          && real(input).equals(real.getParent())
          && TABLE.matcher(real.toString()).matches()) {
        return true;
      }
    }
    return false;
  }

  /** In one letter case, because most laptops' disks tell no other apart. */
  private static String place(Path path) {
    return real(path).toString().toLowerCase(Locale.ROOT);
  }

  /** With links followed, as far as the path exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException notThere) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }
}
