// Defines the global functions and runs the main script. GlobalScope.java answers its requests.

// Scripts may replace any global, so the prelude keeps its own.
const { Array, Error, JSON, Map, Number, Object, Set, String, SyntaxError } = globalThis;
const { parse, stringify } = JSON;
// See QuickJs.java.
const [setUp, callHost, runScript, lastTrace] = [0, 1, 2, 3].map((n) => globalThis.eval.bind(0x6a6f6700 + n));

const unhandled = new Map();
function onRejection(promise, reason, isHandled) {
  if (isHandled) unhandled.delete(promise);
  else unhandled.set(promise, reason);
}
setUp(onRejection);
// The engine holds no reference of its own.
unhandled.tracker = onRejection;

for (const name of ['java_invoke', 'Javy', 'plugin']) delete globalThis[name];

function toText(value) {
  if (typeof value !== 'object') return String(value);
  const isData = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  return isData ? String(stringify(value)) : String(value);
}

function describe(value) {
  if (typeof value === 'string') return { __proto__: null, type: 'string', text: value, number: String(+value) };
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  return {
    __proto__: null,
    type,
    text: toText(value),
    number: String(type === 'object' || type === 'array' || type === 'symbol' ? NaN : Number(value)),
    items: type === 'array' ? Array.from(value, toText) : [],
  };
}

let calls = 0;

function host(name, ...values) {
  calls++;
  const answer = parse(callHost(stringify({ __proto__: null, name, values: values.map(describe) })));
  if (answer.variables) Object.assign(globalThis, answer.variables);
  if (answer.error) throw new Error(answer.error);
  if (!answer.script) return answer.value;
  try {
    return evaluate(...answer.script).status || undefined;
  } finally {
    host('#leave');
  }
}

function toStatus(returned) {
  return typeof returned === 'number' ? returned & 0xff : returned === false ? 1 : 0;
}

const files = new Set();

/** The last value that left a script as an exception, and where it was first thrown. */
let last = {};

function runFile(source, file) {
  try {
    return runScript(source, file);
  } catch (thrown) {
    if (thrown !== last.thrown || !last.trace) last = { thrown, trace: lastTrace() };
    throw thrown;
  }
}

function evaluate(file, source, args) {
  files.add(file);
  globalThis.arguments = args;
  const callsBefore = calls;
  try {
    return { status: 0, value: runFile(source, file) };
  } catch (error) {
    // The engine finds these two before it runs anything.
    if (error instanceof SyntaxError && calls === callsBefore) {
      if (error.message === 'return not in a function') {
        return { status: toStatus(runFile(`((arguments) => (() => {${source}\n})())(arguments)`, file)) };
      } else if (error.message.startsWith('redeclaration of')) {
        // A script that runs twice gets a second set of its `let` and `const` names.
        return { status: 0, value: runFile(`{${source}\n}`, file) };
      }
    }
    throw error;
  }
}

/** The file and line of the innermost frame that is in a script. */
function placeIn(trace) {
  for (const frame of String(trace).split('\n')) {
    const [, start, line] = /^(.*):(\d+):\d+\)?$/.exec(frame) ?? [];
    const file = [...files].find((each) => start?.endsWith(' ' + each) || start?.endsWith('(' + each));
    if (file) return [file, Number(line)];
  }
  return [];
}

function fail(thrown) {
  const trace = thrown instanceof Error ? thrown.stack : thrown === last.thrown ? last.trace : '';
  let text;
  try {
    text = toText(thrown);
  } catch {
    text = 'an object was thrown';
  }
  host('#fail', text, ...placeIn(trace));
}

for (const name of host('#functions')) {
  if (name[0] !== '#') globalThis[name] = (...values) => host(name, ...values);
}
globalThis.global = globalThis;
globalThis.defined = (value) => value !== undefined && value !== null;
const log = globalThis.println;
const warn = (...values) => host('#warn', ...values);
globalThis.console = { log, info: log, debug: log, warn, error: warn };
String.prototype.localeCompare = function (other) {
  return host('#compare', String(this), String(other));
};
const localTime = host('#localTime');
if (localTime) runScript(localTime, 'local-time.js')(host);

let outcome;

// Called once no promise has work left. As in nrg, a string that ends the script is printed.
Object.defineProperty(globalThis, '#finish', {
  value() {
    for (const reason of unhandled.values()) fail(reason);
    const { status, value } = outcome;
    if (typeof value === 'string' && value && !runScript('silent', 'prelude.js')) host('#result', value);
    host('exit', status);
  },
});

try {
  outcome = evaluate(...host('#main'));
} catch (thrown) {
  fail(thrown);
}
