package org.soilpoint.cli.python;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  private static void assertRefused(String source, int line, String message) {
    assertThatThrownBy(() -> new Interpreter(text -> {}, (at, text) -> {}).run(source))
        .isInstanceOf(ScriptError.class)
        .hasMessageContaining(message)
        .hasFieldOrPropertyWithValue("line", line);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      def f(): pass                   | 'def' is refused
      class A: pass                   | 'class' is refused
      while 1: pass                   | 'while' is refused
      try: pass                       | 'try' is refused
      with a: pass                    | 'with' is refused
      f = lambda x: x                 | 'lambda' is refused
      exec 'a'                        | 'exec' is refused
      eval('1')                       | 'eval' is refused
      open('a')                       | 'open' is refused
      f = open                        | 'open' is refused
      __import__('os')                | '__import__' is refused
      os.system('true')               | 'os.system' is refused
      from os import popen as p; p()  | 'os.popen' is refused
      import subprocess as s; s.run() | 'subprocess.run' is refused
      INCLUDE(UNITE=1)                | 'INCLUDE' is refused
      POURSUITE()                     | 'POURSUITE' is refused
      LIRE_MAILLAGE(UNITE=x)          | LIRE_MAILLAGE is a command that soilpoint does not support
      ''.__class__                    | no attribute '__class__'
      if os.name: pass                | 'os.name', which soilpoint does not have
      x = y                           | 'y' is not defined
      _F(A=1, A=2)                    | 'A' is given twice
      _F(A=1 B=2)                     | expected ',' or ')'
      x = (1,                         | never closed
      x = [1][1]                      | out of range
      x = 1 % 0                       | division by zero
      x = sqrt(-1)                    | no finite value
      a, b = 1, 2, 3                  | cannot unpack
      assert 1 > 2                    | assertion is false
      for i in range(10**12): pass    | range is longer
      [0]*10**12                      | memory limit
      'a'*10**12                      | memory limit
      9**9**9                         | beyond the limit
      factorial(10**9)                | beyond the limit
      '%999999999d' % 1               | width or precision
      f'{1:.99999f}'                  | width or precision
      a = []; a.append(a); print(a)   | contains itself
      a = []; a.append(a); a == [a]   | contains itself
      {i: 0 for i in range(30000)}    | keys
      a = [0]*9999; [1 in a for i in a] | steps
      """)
  void refusesWithTheLine(String statement, String message) {
    assertRefused("import os\n" + statement + "\n", 2, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "[", "-", "not ", "2**", "1 if 1 else ", "a.", "f(1)[0]."})
  void refusesDeepExpressions(String piece) {
    assertRefused("\nx = " + piece.repeat(10_000) + "a", 2, "nested beyond the limit");
  }

  @Test
  void refusesDeepBlocksDeepValuesAndLongFiles() {
    assertRefused(
        IntStream.range(0, 200).mapToObj(i -> " ".repeat(i) + "if 1:\n").collect(joining()),
        Limits.NESTING + 1,
        "nested");
    assertRefused("a = ()\nfor i in range(10000): a = (a,)\n{a: 1}", 3, "nested");
    assertRefused(" ".repeat(Limits.SOURCE + 1), 1, "longer than the limit");
  }
}
