package jog.core.source.npm;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import jog.core.data.Node;
import jog.core.host.FilePaths;
import jog.core.host.Host;
import jog.core.host.SearchPath;
import jog.core.problem.RefusalException;
import jog.core.shell.Shell;

/** How Yarn 2 and later run a script. */
final class YarnBerryRules implements ScriptRules {
  private static final String DEFAULT_VERSION = "4.0.0";

  /** The commands that Yarn puts on PATH itself, and jog in {@code lib/yarn}. */
  private static final Set<String> OWN_COMMANDS = Set.of("run", "yarn", "yarnpkg");

  private static final List<String> DEPENDENCY_KEYS =
      List.of("dependencies", "devDependencies", "optionalDependencies");

  private final Host host;
  private final PackageJson packageJson;
  private final ManagerDetection manager;
  private final YarnBerrySettings settings;

  YarnBerryRules(Host host, PackageJson packageJson, ManagerDetection manager) {
    this.host = host;
    this.packageJson = packageJson;
    this.manager = manager;
    this.settings = new YarnBerrySettings(host, packageJson.folder());
  }

  @Override
  public boolean runsHook(String hook, String scriptBody) {
    return false;
  }

  @Override
  public Shell shell() {
    return Shell.system(host);
  }

  @Override
  public ScriptEnvironment environment(ScriptCall call) {
    ScriptEnvironment environment = new ScriptEnvironment(host, manager);
    List<Path> folders = binFolders();
    host.installation().file("lib/yarn").ifPresent(folders::add);
    environment.putPath(packageJson, folders);
    environment.putExecpath();
    if (ManagerProgram.find(host, manager.kind()).isEmpty()) {
      settings.yarnPath().ifPresent(file -> environment.put("npm_execpath", file.toString()));
    }
    environment.putNode("npm_node_execpath");
    environment.putUserAgent(manager.version().isEmpty() ? DEFAULT_VERSION : manager.version());
    environment.put("INIT_CWD", host.startDirectory().toString());
    environment.put("PROJECT_CWD", manager.root().toString());
    environment.put("npm_package_json", packageJson.file().toString());
    environment.put("npm_package_name", packageName());
    environment.put("npm_package_version", packageJson.json().text("version"));
    environment.put("npm_lifecycle_event", call.name());
    return environment;
  }

  /** A package with no name gets one from its folder and a hash of its path. */
  private String packageName() {
    String name = packageJson.json().text("name");
    if (!name.isEmpty()) {
      return name;
    }
    String path = manager.root().relativize(packageJson.folder()).toString().replace('\\', '/');
    return path.isEmpty()
        ? "root-workspace-" + shortHash(".")
        : FilePaths.name(packageJson.folder()) + "-" + shortHash(path);
  }

  private static String shortHash(String path) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-512").digest(path.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, 3);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<Path> binFolders() {
    List<Path> folders = LocalPrograms.binFolders(packageJson.folder());
    folders.removeIf(folder -> !folder.startsWith(manager.root()));
    return folders;
  }

  @Override
  public Optional<DelegationReason> delegationReason(ScriptCall call) {
    List<String> linker = settings.get("nodeLinker", "YARN_NODE_LINKER");
    if (settings.unreadableReason().isPresent()) {
      return settings.unreadableReason();
    } else if (!settings.get("injectEnvironmentFiles", "YARN_INJECT_ENVIRONMENT_FILES").isEmpty()
        || host.isFile(manager.root().resolve(".env.yarn"))) {
      return DelegationReason.required("it loads environment files");
    } else if (settings
        .get("nodeExperimentalPackageMap", "YARN_NODE_EXPERIMENTAL_PACKAGE_MAP")
        .contains("true")) {
      return DelegationReason.required("it gives Node.js a package map");
    } else if (!linker.contains("node-modules")) {
      return DelegationReason.preferred("nodeLinker is not node-modules");
    } else if (settings.hasThirdPartyPlugin()) {
      return DelegationReason.preferred("a plugin can change how scripts run");
    }
    YarnShellCheck check = new YarnShellCheck(host, call, environment(call));
    for (String program : check.programs()) {
      if (!findsSameProgram(program)) {
        return DelegationReason.preferred("it may find another `" + program + "` than PATH has");
      }
    }
    return environment(call).findUnsetVariable(call.body(), List.of("BERRY_BIN_FOLDER"));
  }

  /** Yarn offers the programs of the package and its direct dependencies, linked or not. */
  private boolean findsSameProgram(String program) {
    if (program.contains("/") || OWN_COMMANDS.contains(program)) {
      return true;
    } else if (program.equals("node-gyp") || isOwnProgram(program)) {
      return false;
    }
    for (Path folder : binFolders()) {
      if (host.isExecutable(folder.resolve(program))) {
        return belongsToDependency(host.realPath(folder.resolve(program)));
      }
    }
    return HelperPrograms.isHelper(program) || SearchPath.of(host).find(program).isPresent();
  }

  private boolean isOwnProgram(String program) {
    Node bin = packageJson.json().get("bin");
    return bin instanceof Node.Scalar
        ? ("/" + packageJson.json().text("name")).endsWith("/" + program)
        : bin.has(program);
  }

  private boolean belongsToDependency(Path program) {
    for (Path folder : FilePaths.selfAndAncestors(FilePaths.parent(program))) {
      if (!folder.startsWith(manager.root()) || folder.equals(manager.root())) {
        break;
      }
      Optional<String> name = packageNameAt(folder);
      for (String key : DEPENDENCY_KEYS) {
        if (name.isPresent() && packageJson.json().get(key).has(name.get())) {
          return true;
        }
      }
      if (name.isPresent()) {
        break;
      }
    }
    return false;
  }

  /** An installed package is named by its folder, and a member by its package.json. */
  private Optional<String> packageNameAt(Path folder) {
    String path = folder.toString().replace('\\', '/');
    String modules = "/node_modules/";
    int start = path.lastIndexOf(modules);
    if (start >= 0) {
      String[] parts = path.substring(start + modules.length()).split("/", -1);
      boolean isScoped = parts[0].startsWith("@") && parts.length > 1;
      return Optional.of(isScoped ? parts[0] + "/" + parts[1] : parts[0]);
    }
    Path file = folder.resolve(PackageJson.FILE_NAME);
    try {
      return host.isFile(file)
          ? PackageJson.read(host, file).json().get("name").text()
          : Optional.empty();
    } catch (RefusalException broken) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<DelegationReason> shellReason(ScriptCall call) {
    return new YarnShellCheck(host, call, environment(call)).difference();
  }
}
