package jog.core.source.npm;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.problem.RefusalException;

/** The fields that Yarn 1 adds to a package.json from the files beside it. */
final class YarnClassicFiles {
  private final Host host;
  private final Path folder;
  private final Node json;
  private final Map<String, String> fields = new LinkedHashMap<>();
  private Optional<DelegationReason> reason = Optional.empty();

  private YarnClassicFiles(Host host, PackageJson packageJson) {
    this.host = host;
    this.folder = packageJson.folder();
    this.json = packageJson.json();
  }

  static YarnClassicFiles read(Host host, PackageJson packageJson) {
    YarnClassicFiles files = new YarnClassicFiles(host, packageJson);
    Optional<Path> readme = files.findReadme();
    files.addReadme(readme);
    files.addLicense(readme);
    files.addOthers();
    return files;
  }

  /** By their paths, as in {@code contributors_0}. They replace the declared ones. */
  Map<String, String> fields() {
    return fields;
  }

  /** Present if only Yarn can tell a field's value. */
  Optional<DelegationReason> reason() {
    return reason;
  }

  /** The first with an extension, or else one without. */
  private Optional<Path> findReadme() {
    if (json.text("readme").isEmpty()) {
      for (String name : List.of("readme.", "readme")) {
        for (Path file : host.findIgnoringCase(folder, List.of(name))) {
          if (host.isFile(file)) {
            return Optional.of(file);
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Path> findFirst(String... names) {
    List<Path> found = host.findIgnoringCase(folder, List.of(names));
    return !found.isEmpty() && host.isFile(found.get(0))
        ? Optional.of(found.get(0))
        : Optional.empty();
  }

  private String readmeText(Optional<Path> readme) {
    return readme.isPresent() ? textOf(readme.get()) : json.text("readme");
  }

  private void addReadme(Optional<Path> readme) {
    if (readme.isPresent()) {
      fields.put("readmeFilename", FilePaths.name(readme.get()));
    }
    if (json.text("description").isEmpty()) {
      String description = paragraphAfterHeading(readmeText(readme));
      if (!description.isEmpty()) {
        fields.put("description", description);
      }
    }
  }

  private static String paragraphAfterHeading(String text) {
    List<String> paragraph = new ArrayList<>();
    boolean isAfterHeading = false;
    for (String line : linesOf(text)) {
      if (!isAfterHeading) {
        isAfterHeading = line.startsWith("#");
      } else if (!line.isEmpty()) {
        paragraph.add(line);
      } else if (!paragraph.isEmpty()) {
        break;
      }
    }
    return String.join(" ", paragraph);
  }

  private void addLicense(Optional<Path> readme) {
    Optional<String> license = declaredLicense();
    if (license.isEmpty() || YarnClassicLicense.mayBeCompleted(license.get())) {
      Optional<Path> file = findFirst("license", "license.", "unlicense", "unlicense.");
      if (file.isPresent()) {
        YarnClassicLicense inferred = infer(textOf(file.get()));
        license =
            Optional.of(
                license.isPresent()
                    ? inferred.complete(license.get())
                    : inferred.name().orElse("SEE LICENSE IN " + FilePaths.name(file.get())));
      } else if (license.isEmpty()) {
        license = infer(readmeText(readme)).name();
      }
    }
    if (license.isPresent()) {
      String name = license.get();
      fields.put("license", name.equals("MIT/X11") || name.equals("X11") ? "MIT" : name);
    }
  }

  private Optional<String> declaredLicense() {
    Node license = json.get("license");
    if (license instanceof Node.Empty && json.get("licenses") instanceof Node.Sequence) {
      reason = DelegationReason.preferred("it makes npm_package_license of `licenses`");
    }
    return (license instanceof Node.Mapping ? license.get("type") : license).text();
  }

  private YarnClassicLicense infer(String text) {
    YarnClassicLicense license = YarnClassicLicense.inferFrom(text);
    if (!license.isCertain()) {
      reason = DelegationReason.preferred("it infers npm_package_license from the licence's text");
    }
    return license;
  }

  private void addOthers() {
    Predicate<String> present = host.nameLookup(folder);
    if (json.get("contributors") instanceof Node.Empty
        && present.test("AUTHORS")
        && host.isFile(folder.resolve("AUTHORS"))) {
      int count = 0;
      for (String line : linesOf(textOf(folder.resolve("AUTHORS")))) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          fields.put("contributors_" + count++, line);
        }
      }
    }
    Optional<Path> notice = findFirst("notice", "notice.");
    if (notice.isPresent()) {
      fields.put("noticeText", textOf(notice.get()));
    }
    if (json.get("scripts").text("start").isEmpty() && present.test("server.js")) {
      fields.put("scripts_start", "node server.js");
    }
    if (json.get("scripts").text("install").isEmpty() && present.test("binding.gyp")) {
      fields.put("scripts_install", "node-gyp rebuild");
    }
    for (String key : List.of("bin", "man")) {
      if (!json.has(key) && json.get("directories").has(key)) {
        reason =
            DelegationReason.preferred("it makes variables of the files in directories." + key);
      }
    }
  }

  private String textOf(Path file) {
    try {
      return new String(host.readBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (RefusalException unreadable) {
      reason = DelegationReason.preferred("jog cannot read " + FilePaths.name(file));
      return "";
    }
  }

  /** The stripped lines. To JavaScript, a byte order mark is white space. */
  private static List<String> linesOf(String text) {
    List<String> lines = new ArrayList<>();
    for (String line : (text.startsWith("\uFEFF") ? text.substring(1) : text).split("\n", -1)) {
      lines.add(line.strip());
    }
    return lines;
  }
}
