package jog.app.repl.js;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ThreadLocalRandom;
import run.endive.runtime.HostFunction;
import run.endive.runtime.ImportValues;
import run.endive.runtime.Memory;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;

/** The system that QuickJS sees: a clock and random bytes, with no files and no variables. */
final class EngineImports {
  // WASI's error numbers.
  private static final long SUCCESS = 0;
  private static final long BAD_DESCRIPTOR = 8;

  private EngineImports() {}

  static ImportValues of(WasmModule module) {
    ImportValues.Builder imports = ImportValues.builder();
    for (int i = 0; i < module.importSection().importCount(); i++) {
      if (module.importSection().getImport(i) instanceof FunctionImport function) {
        imports.addFunction(
            new HostFunction(
                function.module(),
                function.name(),
                module.typeSection().getType(function.typeIndex()),
                (instance, arguments) ->
                    new long[] {call(function.name(), instance.memory(), arguments)}));
      }
    }
    return imports.build();
  }

  private static long call(String name, Memory memory, long[] arguments) {
    switch (name) {
      case "clock_time_get" ->
          memory.writeLong(
              (int) arguments[2], ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()));
      case "random_get" -> {
        byte[] bytes = new byte[(int) arguments[1]];
        ThreadLocalRandom.current().nextBytes(bytes);
        memory.write((int) arguments[0], bytes);
      }
      case "environ_sizes_get" -> {
        memory.writeI32((int) arguments[0], 0);
        memory.writeI32((int) arguments[1], 0);
      }
      default -> {
        return BAD_DESCRIPTOR;
      }
    }
    return SUCCESS;
  }
}
