package org.soilpoint.cli.python;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilpoint.cli.python.Value.Dict;
import org.soilpoint.cli.python.Value.Int;
import org.soilpoint.cli.python.Value.None;
import org.soilpoint.cli.python.Value.Real;
import org.soilpoint.cli.python.Value.Text;
import org.soilpoint.cli.python.Value.Unknown;

class InterpreterTest {
  private final List<String> printed = new ArrayList<>();
  private final List<Integer> warned = new ArrayList<>();
  private final Interpreter interpreter =
      new Interpreter(printed::add, (line, message) -> warned.add(line));

  static String resource(String name) throws IOException {
    try (InputStream in = InterpreterTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private void command(String name, Function<Dict, Value> body) {
    interpreter.define(name, new Builtin(name, 0, 0, Set.of("*"), false, (a, k) -> body.apply(k)));
  }

  /** The expected text was written by CPython 3: python3 semantics.py. */
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void printsWhatPythonPrints(String lineEnd) throws IOException {
    interpreter.run(resource("semantics.py").lines().collect(joining(lineEnd)));
    assertThat(printed).containsExactlyElementsOf(resource("semantics.out").lines().toList());
    assertThat(warned).isEmpty();
  }

  @Test
  void readsPython2AndWarnsOnceOfItsDivision() {
    interpreter.run(
        """
        print 'a', 10L, 010, 1 <> 2, ur'x', {1: 2}.has_key(1),
        for i in xrange(2): print (i + 2)/2, 4/2
        print
        print range(2) + [sqrt(4)]
        """);
    assertThat(printed)
        .containsExactly("a 10 8 True x True", "1.0 2.0", "1.5 2.0", "", "[0, 1, 2.0]");
    assertThat(warned).containsExactly(2);
  }

  @Test
  void keywordsKeepTheirLinesAndStopEndsTheRun() {
    List<Dict> calls = new ArrayList<>();
    command(
        "FIN",
        keywords -> {
          calls.add(keywords);
          interpreter.stop();
          return None.NONE;
        });
    interpreter.run("k = _F (A=1/2)\nfor i in 1, 2:\n  FIN(PAR_LOT=_F(\n C=3),\n **k)\nprint(1)");
    assertThat(calls).hasSize(1);
    assertThat(calls.get(0).lines()).isEqualTo(Map.of(new Text("A"), 1, new Text("PAR_LOT"), 3));
    assertThat(((Dict) calls.get(0).entries().get(new Text("PAR_LOT"))).lines())
        .isEqualTo(Map.of(new Text("C"), 4));
    assertThat(printed).isEmpty();
    assertThat(warned).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "np.a(1)[2].b",
        "-2*sqrt(np.x)",
        "'%f' % (np.x,)",
        "f'{np.x}'",
        "max([1, np.x])",
        "[i for i in np.x]",
        "1 if np.x > 0 else 2",
        "os.path.join('a')",
        "mine"
      })
  void unknownValuesSpread(String expression) {
    interpreter.run("import os, numpy as np\nfrom user import *\nx = " + expression);
    assertThat(interpreter.formula("x", 1).apply(Map.of())).isInstanceOf(Unknown.class);
  }

  @Test
  void formulasSeeParametersThenVariablesThenMath() {
    interpreter.run("a = 1; e = 20");
    assertThat(interpreter.formula(" a +\n e + sqrt(9)", 5).apply(Map.of("a", new Int(100))))
        .isEqualTo(new Real(123));
    assertThatThrownBy(() -> interpreter.formula("1/0", 5).apply(Map.of()))
        .hasFieldOrPropertyWithValue("line", 5);
  }

  @Test
  void aFormulaThatCallsItselfIsRefused() {
    Function<Map<String, Value>, Value> formula = interpreter.formula("F()", 7);
    command("F", keywords -> formula.apply(Map.of()));
    assertThatThrownBy(() -> interpreter.run("F()"))
        .hasMessageContaining("call itself")
        .hasFieldOrPropertyWithValue("line", 7);
  }

  @Test
  void commandsShareTheBudget() {
    interpreter.spend(1000);
    assertThatThrownBy(() -> interpreter.spend(Limits.STEPS - 999)).hasMessageContaining("steps");
  }

  @Test
  void readsLongListsAndSums() {
    interpreter.run(
        "v = ["
            + "1.5, 2.5,\n".repeat(100_000)
            + "]\nfor i in range(100000): v += [i, 0]\nprint(len(v), 0"
            + "+1".repeat(5000)
            + ", 10**25)");
    assertThat(printed).containsExactly("400000 5000 1e+25");
  }

  @Test
  void mutationsGiveAResultOrALocatedError() throws IOException {
    String script = resource("semantics.py");
    Random random = new Random(1);
    int refused = 0;
    int trials = Integer.getInteger("mutations", 1500);
    for (int trial = 0; trial < trials; trial++) {
      int at = random.nextInt(script.length() - 4);
      int from = random.nextInt(script.length() - 4);
      String mutant =
          script.substring(0, at)
              + script.substring(from, from + random.nextInt(4))
              + (trial % 20 == 0 ? "" : script.substring(at + random.nextInt(4)));
      try {
        new Interpreter(text -> {}, (line, message) -> {}).run(mutant);
      } catch (ScriptError e) {
        assertThat(e.line()).as(mutant).isBetween(1, (int) mutant.lines().count());
        refused++;
      }
    }
    assertThat(refused).isBetween(trials / 10, trials - trials / 10);
  }
}
