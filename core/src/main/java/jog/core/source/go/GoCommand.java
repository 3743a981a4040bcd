package jog.core.source.go;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A go command that takes flags and packages.
 *
 * @param defaultPackages used unless the arguments name a package
 */
record GoCommand(String verb, List<String> defaultPackages) {
  /** The flags of build, test and vet that take the next word. */
  private static final Set<String> FLAGS_WITH_VALUE =
      Set.of(
          "C",
          "asmflags",
          "bench",
          "benchtime",
          "blockprofile",
          "blockprofilerate",
          "buildmode",
          "compiler",
          "count",
          "covermode",
          "coverpkg",
          "coverprofile",
          "cpu",
          "cpuprofile",
          "exec",
          "fuzz",
          "fuzzminimizetime",
          "fuzztime",
          "gccgoflags",
          "gcflags",
          "installsuffix",
          "ldflags",
          "list",
          "memprofile",
          "memprofilerate",
          "mod",
          "modfile",
          "mutexprofile",
          "mutexprofilefraction",
          "o",
          "outputdir",
          "overlay",
          "p",
          "parallel",
          "pgo",
          "pkgdir",
          "printf.funcs",
          "printfuncs",
          "run",
          "shuffle",
          "skip",
          "tags",
          "timeout",
          "toolexec",
          "trace",
          "vet",
          "vettool");

  /** The other flags that {@code go test} knows. Any more belong to the tests themselves. */
  private static final Set<String> TEST_SWITCHES =
      Set.of(
          "a",
          "asan",
          "benchmem",
          "buildvcs",
          "c",
          "cover",
          "failfast",
          "fullpath",
          "json",
          "linkshared",
          "modcacherw",
          "msan",
          "n",
          "race",
          "short",
          "trimpath",
          "v",
          "work",
          "x");

  /** The whole command line. go reads its flags before the packages, and a test's own after. */
  List<String> words(List<String> arguments) {
    List<String> words = new ArrayList<>(arguments);
    packagePosition(arguments).ifPresent(position -> words.addAll(position, defaultPackages));
    words.addAll(0, List.of("go", verb));
    return words;
  }

  /** Empty if the arguments have to stay as they are. */
  private OptionalInt packagePosition(List<String> arguments) {
    boolean isTest = verb.equals("test");
    int index = 0;
    while (index < arguments.size()) {
      String word = arguments.get(index);
      if (!word.startsWith("-")) {
        return OptionalInt.empty();
      }
      String flag = word.replaceFirst("^--?(test\\.)?", "").split("=", 2)[0];
      if (FLAGS_WITH_VALUE.contains(flag)) {
        index += word.contains("=") ? 1 : 2;
      } else if (!isTest || TEST_SWITCHES.contains(flag)) {
        index++;
      } else {
        // A newer go may know the flag, and then takes a package after it.
        boolean endsFlags = flag.isEmpty() || flag.equals("args");
        boolean namesPackage = arguments.stream().skip(index).anyMatch(GoCommand::looksLikePackage);
        return endsFlags || !namesPackage ? OptionalInt.of(index) : OptionalInt.empty();
      }
    }
    // A flag that lacks its value must not get a package for one.
    return index == arguments.size() ? OptionalInt.of(index) : OptionalInt.empty();
  }

  private static boolean looksLikePackage(String word) {
    return word.equals(".")
        || word.startsWith("./")
        || word.startsWith("../")
        || word.endsWith("/...");
  }
}
