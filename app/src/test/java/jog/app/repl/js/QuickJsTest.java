package jog.app.repl.js;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import jog.core.exec.process.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The language and its limits, as a script meets them. */
class QuickJsTest {
  private final FakeScriptSession session;

  QuickJsTest(@TempDir Path temporary) {
    session = new FakeScriptSession(temporary);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          var l = ['a', 'b']; while (l.length) { const x = l.shift(); print(x) } ==> ab
          for (const x of ['a', 'b']) print(x)                                   ==> ab
          class A { #n = 1; get n() { return this.#n } } print(new A().n)        ==> 1
          print({...{a: 1}, b: null ?? 2}, 2n ** 64n)                            ==> {"a":1,"b":2} 18446744073709551616
          async function f() { await 0; print('b') } f(); print('a')             ==> ab
          undeclared = 1; print(undeclared, eval('1 + 1'), ['3'].map(eval))      ==> 1 2 [3]
          const config = 1, JSON = 2; print(config, JSON)                        ==> 1 2
          'use strict'; print(arguments); return                                 ==> []
          print(['b', 'A', 'é', 'a', 'f'].sort((x, y) => x.localeCompare(y)))    ==> ["a","A","b","é","f"]
          print(sprint('🙂\\0é') === '🙂\\0é')                                   ==> true
          var o = {}; o.o = o; print(defined(o))                                 ==> true
          function f(n) { return n && 1 + f(n - 1) } print(f(4900))              ==> 4900
          try { (function f() { f() })() } catch (e) { print(e.name) }           ==> RangeError
          print([typeof Javy, typeof java_invoke, typeof std, typeof os].join()) ==> undefined,undefined,undefined,undefined
          """)
  void runsTodaysLanguage(String source, String output) {
    assertThat(session.out(source)).isEqualTo(output);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          throw 'text'                                     ==> text
          null.x; return                                   ==> TypeError
          (async () => { await 0; nothing() })()           ==> ReferenceError
          (async () => { await 0; nothing() })(); 0        ==> ReferenceError
          atoi('x')                                        ==> Error: atoi
          function f() { f() } f()                         ==> RangeError: Maximum call stack size
          eval('['.repeat(1e5))                            ==> RangeError: Maximum call stack size
          for (var a = [];;) a.push(new ArrayBuffer(1e7))  ==> out of memory: a script may use 256 MB
          """)
  void anErrorNamesItsLine(String statement, String message) {
    assertThat(session.run("\n\n" + statement + "\n")).isEqualTo(1);
    assertThat(session.recorded.err()).startsWith("jog: error: .jog/scripts/main.js:3: " + message);
  }

  @Test
  void aRejectionThatIsHandledLaterIsNoError() {
    assertThat(
            session.out(
                "var p = Promise.reject('a'); (async () => { await 0; await p.catch(print) })(); 0"))
        .isEqualTo("a");
  }

  @Test
  void aStringThrownInAnIncludedScriptNamesThatFile() {
    session.files.write(".jog/scripts/lib.js", "\nthrow 'text'");
    assertThat(session.run("include('lib')")).isEqualTo(1);
    assertThat(session.recorded.err()).startsWith("jog: error: .jog/scripts/lib.js:2: text");
  }

  @ParameterizedTest
  @ValueSource(strings = {"for (;;);", "/(a+)+b/.test('a'.repeat(99))"})
  void aSignalStopsEndlessWork(String statement) {
    session.onLine =
        line -> {
          CompletableFuture<?> unused =
              CompletableFuture.runAsync(() -> session.cancellation().cancel(Signal.INT));
          return 0;
        };
    assertThat(session.run("run('x'); " + statement)).isEqualTo(130);
    assertThat(session.recorded.err()).isEmpty();
  }

  @Test
  void includesShareTheirConstantsAndMayRunTwice() {
    session.files.write(".jog/scripts/lib/a.js", "include('b.js'); const a = () => b + own");
    session.files.write(".jog/scripts/lib/b.js", "let b = 'b'; print(b)");
    session.files.write("~/.nrg/scripts/lib/c.js", "function c() { return 'c' }");
    assertThat(
            session.out(
                "const own = '!'; include('lib/a.js'); run('lib/b.js'); include('lib/c.js'); a() + c()"))
        .isEqualTo("bbb!c\n");
    assertThat(session.lines).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          new Date('2024-07-01T10:00Z').getHours()             ==> 12
          new Date('2024-01-01T10:00+01:00').getHours()        ==> 10
          new Date(2024, 0, 1).toISOString()                   ==> 2023-12-31T23:00:00.000Z
          new Date('2024-07-01T10:00').getUTCHours()           ==> 8
          new Date('2024-07-01').getHours()                    ==> 2
          new Date(new Date(2024, 0, 1, 9).setMonth(6))        ==> Mon Jul 01 2024 09:00:00 GMT+0200
          new Date(0).getTimezoneOffset()                      ==> -60
          Date.parse(new Date(5000).toString())                ==> 5000
          new Date('x'), new Date() instanceof Date            ==> Invalid Date true
          """)
  void datesAreLocal(String expression, String result) {
    session.files.write("date.js", "print(" + expression + ")");
    new JavaScriptRunner(session, ZoneId.of("Europe/Paris"))
        .run(session.files.path("date.js"), List.of());
    assertThat(session.recorded.out() + session.recorded.err()).isEqualTo(result);
  }
}
