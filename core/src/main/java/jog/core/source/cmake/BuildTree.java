package jog.core.source.cmake;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import jog.core.host.FilePaths;
import jog.core.host.Host;

/**
 * A build folder, and the command that creates it.
 *
 * @param folder empty if jog cannot tell where a preset puts it
 * @param options those that have to be on for the folder to count as configured
 */
record BuildTree(
    Path source, Optional<Path> folder, List<String> configureCommand, List<String> options) {
  private static final String USUAL_FOLDER = "build";
  private static final String OTHER_FOLDER = "cmake-build";
  private static final String CACHE = "CMakeCache.txt";
  private static final int MAX_CACHE_BYTES = 1 << 20;

  static BuildTree plain(Host host, Path source) {
    String name = plainFolderName(host, source);
    return new BuildTree(
        source,
        Optional.of(source.resolve(name)),
        List.of("cmake", "-S", ".", "-B", name),
        List.of());
  }

  /**
   * The tree of a configure preset. With no {@code binaryDir}, CMake would write into the sources.
   */
  BuildTree forPreset(Preset configure, Optional<Path> binaryDir) {
    List<String> words = new ArrayList<>(List.of("cmake", "--preset", configure.name()));
    if (configure.text("binaryDir").isEmpty() && configure.isComplete()) {
      words.addAll(List.of("-B", folderArgument("")));
      return new BuildTree(source, folder, words, options);
    }
    return new BuildTree(source, binaryDir, words, options);
  }

  BuildTree withOptionOn(String option) {
    List<String> words = new ArrayList<>(configureCommand);
    words.add("-D" + option + "=ON");
    return new BuildTree(source, folder, words, List.of(option));
  }

  /** Some projects keep scripts in {@code build}, or another tool's output. */
  private static String plainFolderName(Host host, Path source) {
    Path usual = source.resolve(USUAL_FOLDER);
    if (host.isFile(usual.resolve(CACHE))) {
      return USUAL_FOLDER;
    }
    boolean isTaken =
        host.isFile(source.resolve(OTHER_FOLDER).resolve(CACHE))
            || host.isFile(usual)
            || (host.isFolder(usual)
                && !host.list(usual).stream().allMatch(entry -> isHiddenOrTree(host, entry)));
    return isTaken ? OTHER_FOLDER : USUAL_FOLDER;
  }

  private static boolean isHiddenOrTree(Host host, Path entry) {
    return FilePaths.name(entry).startsWith(".")
        || entry.endsWith("CMakeFiles")
        || host.isFile(entry.resolve(CACHE));
  }

  /** A run that fails leaves a cache too, but not the files of its last step. */
  boolean isConfigured(Host host) {
    return folder
        .filter(
            path ->
                host.isFile(path.resolve(CACHE))
                    && host.isFile(path.resolve("cmake_install.cmake"))
                    && options.stream().allMatch(option -> isOn(host, path.resolve(CACHE), option)))
        .isPresent();
  }

  private static boolean isOn(Host host, Path cache, String option) {
    return Pattern.compile("(?m)^" + Pattern.quote(option) + ":\\w+=(?i:ON|YES|TRUE|1)$")
        .matcher(host.readStart(cache, MAX_CACHE_BYTES))
        .find();
  }

  /** A path in the folder, which must be known, as an argument. */
  String folderArgument(String subfolder) {
    Path path = folder.orElseThrow().resolve(subfolder);
    String shown = (path.startsWith(source) ? source.relativize(path) : path).toString();
    return shown.isEmpty() ? "." : shown.startsWith("-") ? "./" + shown : shown;
  }

  List<String> buildCommand(String... flags) {
    List<String> words = new ArrayList<>(List.of("cmake", "--build", folderArgument("")));
    words.addAll(List.of(flags));
    return words;
  }
}
