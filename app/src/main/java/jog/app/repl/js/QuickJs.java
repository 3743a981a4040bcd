package jog.app.repl.js;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.roastedroot.quickjs4j.core.Engine_ModuleExports;
import io.roastedroot.quickjs4j.core.JavyPluginModule;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import run.endive.runtime.Instance;
import run.endive.runtime.Machine;
import run.endive.runtime.Memory;
import run.endive.runtime.TableInstance;
import run.endive.wasm.WasmModule;
import run.endive.wasm.types.FunctionImport;
import run.endive.wasm.types.ImportSection;
import run.endive.wasm.types.MemoryLimits;
import run.endive.wasm.types.Table;
import run.endive.wasm.types.TableLimits;

/**
 * One instance of QuickJS, which quickjs4j has compiled from WebAssembly to Java.
 *
 * <p>quickjs4j's own API runs only nameless modules. Those are strict, have no last value, and do
 * not share a top-level {@code const}, all of which scripts rely on. So this class calls QuickJS's
 * C functions, and takes the place of {@code eval} to give {@code prelude.js} a way to Java.
 */
final class QuickJs {
  static final int MAX_MEMORY_MEGABYTES = 256;

  // Functions, from the name section of javy_quickjs4j_plugin.wasm in quickjs4j 0.1.0. These
  // numbers and the offsets below differ in another version.
  private static final int JS_GET_RUNTIME = 622;
  private static final int JS_NEW_STRING_LEN = 626;
  private static final int JS_TO_C_STRING_LEN2 = 637;
  private static final int JS_FREE_C_STRING = 644;
  private static final int JS_CALL = 750;
  private static final int JS_EVAL = 810;
  private static final int JS_GLOBAL_EVAL = 1345;
  private static final int REJECTION_TRACKER_TYPE = 36;

  // Fields of JSRuntime and JSContext for which this build has no working accessor.
  private static final int RUNTIME_STACK_LIMIT = 128;
  private static final int RUNTIME_REJECTION_TRACKER = 172;
  private static final int CONTEXT_ERROR_BACK_TRACE = 184;

  // The values of `this` with which the prelude calls `eval`.
  private static final long SET_UP = 0x6a6f6700;
  private static final long CALL_HOST = 0x6a6f6701;
  private static final long RUN_SCRIPT = 0x6a6f6702;
  private static final long LAST_TRACE = 0x6a6f6703;

  // The C functions that this class supplies.
  private static final int EVAL = 0;
  private static final int TRACK_REJECTION = 1;

  private static final long UNDEFINED = 3L << 32;
  private static final long EXCEPTION = 6L << 32;
  private static final int MAX_PAGES = MAX_MEMORY_MEGABYTES * (1024 * 1024 / Memory.PAGE_SIZE);
  private static final int STACK_BYTES = 2 * 1024 * 1024;
  private static final int STACK_RESERVE_BYTES = 64 * 1024;

  private final UnaryOperator<String> host;
  private final Instance instance;
  private final Engine_ModuleExports exports;
  private final Memory memory;
  private final int stackBottom;

  /** Room for a C function's arguments, or for the length that it returns. */
  private final int scratch;

  /** The prelude's function that hears of rejected promises. */
  private long onRejection = UNDEFINED;

  /** Where the last script that failed threw. A thrown string has no other record of that. */
  private String lastTrace = "";

  /** The host answers each request of the prelude. */
  QuickJs(UnaryOperator<String> host) {
    this.host = host;
    WasmModule module = JavyPluginModule.load();
    int initialPages = module.memorySection().orElseThrow().getMemory(0).limits().initialPages();
    instance =
        Instance.builder(module)
            .withImportValues(EngineImports.of(module))
            .withMachineFactory(JavyPluginModule::create)
            .withMemoryLimits(new MemoryLimits(initialPages, MAX_PAGES))
            .withTableFactory(QuickJs::withSpareSlot)
            .build();
    exports = new Engine_ModuleExports(instance);
    memory = instance.memory();
    exports.initializeRuntime();
    scratch = allocate(3 * Long.BYTES);
    // The built-in stack is too small for 5,000 calls. Global 0 is C's stack pointer.
    stackBottom = allocate(STACK_BYTES);
    instance.global(0).setValue((stackBottom + STACK_BYTES) & -16);
    supplyFunctions(module);
  }

  /** Runs a module, and then the promises that it leaves. */
  void runModule(String source) {
    byte[] bytes = source.getBytes(UTF_8);
    int compiled = exports.compileSrc(copyIn(bytes), bytes.length);
    exports.eval(memory.readInt(compiled), memory.readInt(compiled + Integer.BYTES), 0, 0);
  }

  /** Without memory, QuickJS may not even be able to create the error that says so. */
  boolean isMemoryFull() {
    return memory.pages() > MAX_PAGES - MAX_PAGES / 16;
  }

  private static TableInstance withSpareSlot(Table table, int initial) {
    TableLimits limits = new TableLimits(table.limits().min() + 1);
    return new TableInstance(new Table(table.elementType(), limits), initial);
  }

  private int spareSlot() {
    return instance.table(0).size() - 1;
  }

  /** A pointer to a C function is a slot in a table, which may lead to another instance. */
  private void supplyFunctions(WasmModule engine) {
    ImportSection signatures =
        ImportSection.builder()
            .addImport(new FunctionImport("jog", "eval", instance.functionType(JS_GLOBAL_EVAL)))
            .addImport(new FunctionImport("jog", "trackRejection", REJECTION_TRACKER_TYPE))
            .build();
    WasmModule module =
        WasmModule.builder()
            .setTypeSection(engine.typeSection())
            .setImportSection(signatures)
            .build();
    Machine machine =
        (function, parameters) ->
            new long[] {function == EVAL ? eval(parameters) : trackRejection(parameters)};
    Instance supplier =
        Instance.builder(module)
            .withImportValues(EngineImports.of(module))
            .withMachineFactory(unused -> machine)
            .build();
    TableInstance table = instance.table(0);
    for (int slot = 0; slot < table.size(); slot++) {
      if (table.ref(slot) == JS_GLOBAL_EVAL) {
        table.setRef(slot, EVAL, supplier);
      }
    }
    table.setRef(spareSlot(), TRACK_REJECTION, supplier);
  }

  /** Takes a JSCFunction's parameters: the context, {@code this}, argc and argv. */
  private long eval(long[] parameters) {
    long context = parameters[0];
    long self = parameters[1];
    int argv = (int) parameters[3];
    if (self == CALL_HOST) {
      String request = toJavaString(context, memory.readLong(argv));
      return request == null ? EXCEPTION : newString(context, host.apply(request));
    } else if (self == RUN_SCRIPT && parameters[2] == 2) {
      return runScript(context, memory.readLong(argv), memory.readLong(argv + Long.BYTES));
    } else if (self == LAST_TRACE) {
      return newString(context, lastTrace);
    } else if (self == SET_UP && onRejection == UNDEFINED) {
      onRejection = memory.readLong(argv);
      int runtime = (int) call(JS_GET_RUNTIME, context);
      memory.writeI32(runtime + RUNTIME_STACK_LIMIT, stackBottom + STACK_RESERVE_BYTES);
      memory.writeI32(runtime + RUNTIME_REJECTION_TRACKER, spareSlot());
      return UNDEFINED;
    }
    return call(JS_GLOBAL_EVAL, parameters);
  }

  /** Takes the context, the promise, the reason, and whether it has a handler now. */
  private long trackRejection(long[] parameters) {
    for (int i = 0; i < 3; i++) {
      memory.writeLong(scratch + i * Long.BYTES, parameters[i + 1]);
    }
    return call(JS_CALL, parameters[0], onRejection, UNDEFINED, 3, scratch);
  }

  private long runScript(long context, long source, long file) {
    int name = toCString(context, file);
    int text = toCString(context, source);
    if (name == 0 || text == 0) {
      return EXCEPTION;
    }
    long result = call(JS_EVAL, context, text, memory.readInt(scratch), name, 0);
    freeCString(context, text);
    freeCString(context, name);
    if (result == EXCEPTION) {
      long trace = memory.readLong((int) context + CONTEXT_ERROR_BACK_TRACE);
      lastTrace = Objects.requireNonNullElse(toJavaString(context, trace), "");
    }
    return result;
  }

  private long newString(long context, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int address = copyIn(bytes);
    long result = call(JS_NEW_STRING_LEN, context, address, bytes.length);
    exports.abiFree(address, bytes.length, 1);
    return result;
  }

  /** Returns null if that has thrown in JavaScript. */
  private @Nullable String toJavaString(long context, long value) {
    int address = toCString(context, value);
    if (address == 0) {
      return null;
    }
    String text = memory.readString(address, memory.readInt(scratch));
    freeCString(context, address);
    return text;
  }

  /** Returns 0 if that has thrown in JavaScript. */
  private int toCString(long context, long value) {
    return (int) call(JS_TO_C_STRING_LEN2, context, scratch, value, 0);
  }

  private void freeCString(long context, int text) {
    instance.getMachine().call(JS_FREE_C_STRING, new long[] {context, text});
  }

  private long call(int function, long... arguments) {
    return instance.getMachine().call(function, arguments)[0];
  }

  private int copyIn(byte[] bytes) {
    int address = allocate(bytes.length);
    memory.write(address, bytes);
    return address;
  }

  private int allocate(int bytes) {
    return exports.cabiRealloc(0, 0, 1, bytes);
  }
}
