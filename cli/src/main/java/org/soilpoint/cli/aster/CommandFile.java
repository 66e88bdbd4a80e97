package org.soilpoint.cli.aster;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.soilpoint.cli.python.Interpreter;
import org.soilpoint.cli.python.ScriptError;
import org.soilpoint.cli.python.Value;
import org.soilpoint.experiment.Case;
import org.soilpoint.input.InputException;
import org.soilpoint.input.Problem;
import org.soilpoint.result.Outcome;
import org.soilpoint.result.Row;

/** One run of a command file: its interpreter, its commands, and what they have produced. */
public final class CommandFile {
  /** Where the output goes. A command file never chooses a path. */
  public interface Listener {
    /** Takes text for a logical unit, such as {@link CommandFile#LOG}. */
    void write(int unit, String text);

    void warn(int line, String message);

    /** Is told of each case that the driver has run. */
    void ran(Case test, List<Row> rows, Outcome outcome);

    /** Is told of each SIMU_POINT_MAT that has run, to its end or not. */
    void translated(CaseText text);
  }

  /** A SIMU_POINT_MAT that did not reach its end, after which the file cannot go on. */
  public static final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Stopped(String message) {
      super(message);
    }
  }

  /** The logical unit of {@code print} and of TEST_TABLE. */
  public static final int LOG = 6;

  private static final List<String> MESH_COMMANDS =
      List.of(
          "LIRE_MAILLAGE",
          "CREA_MAILLAGE",
          "MODI_MAILLAGE",
          "ASSE_MAILLAGE",
          "PRE_GIBI",
          "PRE_GMSH",
          "PRE_IDEAS",
          "DEFI_GROUP",
          "AFFE_MODELE",
          "AFFE_MATERIAU",
          "AFFE_CHAR_MECA",
          "AFFE_CHAR_MECA_F",
          "AFFE_CHAR_CINE",
          "CREA_CHAMP",
          "STAT_NON_LINE",
          "DYNA_NON_LINE",
          "MECA_STATIQUE",
          "CALC_CHAMP",
          "IMPR_RESU",
          "TEST_RESU");

  private final Listener listener;
  private final Simulator simulator;
  private final Interpreter script;
  private final Set<String> warned = new HashSet<>();
  private int passed, failed;

  /**
   * Defines the commands.
   *
   * @param listedSteps whether to take exactly the file's steps, and not to refine them
   */
  public CommandFile(Listener listener, boolean listedSteps) {
    this.listener = listener;
    simulator = new Simulator(this, listedSteps);
    script = new Interpreter(text -> write(LOG, text + "\n"), this::warn);
    for (String name : List.of("DEBUT", "DEBUG", "DETRUIRE", "FIN")) {
      define(
          name,
          keywords -> {
            keywords.ignore(".*");
            if (name.equals("FIN")) {
              script.stop();
            }
            return Value.None.NONE;
          });
    }
    for (String name : MESH_COMMANDS) {
      define(
          name,
          keywords -> {
            throw new ScriptError(
                keywords.line(),
                name
                    + " needs a mesh, and soilpoint reads none. For an element test in finite elements, write a case file and use 'soilpoint run CASE --solver fe'");
          });
    }
    define("DEFI_MATERIAU", Materials::new);
    define("SIMU_POINT_MAT", keywords -> new PointTest(this, keywords).run());
    Functions.define(this);
    Tables.define(this);
    Campaign.define(this);
  }

  /**
   * Runs a file's text.
   *
   * @throws ScriptError if it is wrong, or asks for what we do not have
   * @throws Stopped if a simulation stops
   */
  public void run(String source) {
    script.run(source);
  }

  /** Returns the line that is being run, or at which the run ended. */
  public int line() {
    return script.line();
  }

  public int passed() {
    return passed;
  }

  public int failed() {
    return failed;
  }

  void define(String command, Function<Keywords, Value> body) {
    script.define(
        command,
        new Value.Host() {
          @Override
          public String describe() {
            return "the command " + command;
          }

          @Override
          public Value call(List<Value> arguments, Value.Dict given, int line) {
            if (!arguments.isEmpty()) {
              throw new ScriptError(line, command + " takes only keywords, as in NAME=value");
            }
            var keywords = new Keywords(command, given, line);
            keywords.ignore("identifier", "INFO", "reuse");
            try {
              Value result = body.apply(keywords);
              keywords.finish();
              return result;
            } catch (InputException e) {
              throw new ScriptError(
                  line,
                  command
                      + ": "
                      + e.problems().stream().map(Problem::message).collect(joining("; ")));
            }
          }
        });
  }

  Interpreter script() {
    return script;
  }

  /** Charges a command's work to the file; see {@link Interpreter#spend}. */
  void spend(long units) {
    script.spend(units);
  }

  Listener listener() {
    return listener;
  }

  Simulator simulator() {
    return simulator;
  }

  /** A warning in a loop is given once. */
  void warn(int line, String message) {
    if (warned.add(line + ":" + message)) {
      listener.warn(line, message);
    }
  }

  void write(int unit, String text) {
    listener.write(unit, text);
  }

  void judge(boolean ok, String report) {
    passed += ok ? 1 : 0;
    failed += ok ? 0 : 1;
    write(LOG, report + "\n");
  }
}
