package org.soilpoint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.soilpoint.input.InputException;
import org.soilpoint.law.Laws;
import org.soilpoint.law.PlugIn;
import org.soilpoint.law.PlugInException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;

/** The entry point: the global options, and the choice of a command. */
@Command(
    name = "soilpoint",
    description = "Runs soil laws on one point of material, through laboratory tests.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class,
    footer = {
      "",
      "Examples:",
      "  soilpoint new triaxial --law mohr-coulomb > sand.toml",
      "  soilpoint run sand.toml",
      "  soilpoint run --help",
      "",
      "Exit status:",
      "  0  done",
      "  1  the computation stopped, a check failed, or the output was not written",
      "  2  the input or the call is wrong"
    })
public final class Main {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;

  static final List<String> COMMANDS =
      List.of(
          "run",
          "calibrate",
          "data",
          "sweep",
          "envelope",
          "cross-check",
          "check-law",
          "aster",
          "new",
          "laws",
          "verify",
          "completion");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of an error.")
  boolean debug;

  /** Read through {@link #jars}, as picocli starts the list afresh after the command's name. */
  @Option(
      names = "--laws",
      paramLabel = "FILE.jar",
      scope = ScopeType.INHERIT,
      description = "Add the laws of a plug-in. May be repeated.")
  List<Path> laws = new ArrayList<>();

  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    configure();
    // Not System.out, which hides a closed pipe and a full disk.
    var out = new FileOutputStream(FileDescriptor.out);
    System.exit(run(new Terminal(out, System.err, Path.of("")), args));
  }

  /** Spares picocli the loading of types that no option has. */
  static void configure() {
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.setProperty("picocli.disable.closures", "true");
  }

  static int run(Terminal terminal, String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length > 1 && COMMANDS.contains(args[1])
          ? run(terminal, args[1], "--help")
          : run(terminal, "--help");
    }
    var main = new Main(terminal);
    var usage = new StringWriter();
    var line = new CommandLine(main);
    // Reading a command's annotations takes time, so only the one that is called is made.
    // The completion script describes them all.
    boolean one = args.length > 0 && COMMANDS.contains(args[0]) && !args[0].equals("completion");
    for (String name : one ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(command(name, terminal));
    }
    line.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
        .setOut(new PrintWriter(usage))
        .setExecutionStrategy(main::execute)
        .setParameterExceptionHandler((e, arguments) -> new Failures(terminal).ofCall(e))
        .setExecutionExceptionHandler((e, command, parsed) -> main.report(e));
    if (args.length == 0) {
      terminal.err().print(line.getUsageMessage());
      return WRONG_INPUT;
    }
    try {
      int status = line.execute(args);
      terminal.print(usage.toString());
      return status;
    } catch (UncheckedIOException | VirtualMachineError e) {
      return main.report(e);
    }
  }

  private static Object command(String name, Terminal terminal) {
    return switch (name) {
      case "run" -> new RunCommand(terminal);
      case "calibrate" -> new CalibrateCommand(terminal);
      case "data" -> new DataCommand(terminal);
      case "sweep" -> new SweepCommand(terminal);
      case "envelope" -> new EnvelopeCommand(terminal);
      case "cross-check" -> new CrossCheckCommand(terminal);
      case "check-law" -> new CheckLawCommand(terminal);
      case "new" -> new NewCommand(terminal);
      case "laws" -> new LawsCommand(terminal);
      case "aster" -> new AsterCommand(terminal);
      case "verify" -> new VerifyCommand(terminal);
      case "completion" -> new CompletionCommand(terminal);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Runs the command with its plug-ins, which last no longer than it does. */
  private int execute(ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    List<PlugIn> plugIns = new ArrayList<>();
    try {
      jars(parsed).forEach(jar -> plugIns.add(Laws.add(terminal.directory().resolve(jar))));
      return new RunLast().execute(parsed);
    } catch (InputException | PlugInException e) {
      return report(e);
    } finally {
      plugIns.forEach(PlugIn::close);
    }
  }

  private static List<String> jars(ParseResult parsed) {
    List<String> jars = new ArrayList<>();
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      OptionSpec option = level.matchedOption("--laws");
      if (option != null) {
        jars.addAll(option.stringValues());
      }
    }
    return jars;
  }

  private int report(Throwable failure) {
    if (debug) {
      failure.printStackTrace(terminal.err());
    }
    return new Failures(terminal).of(failure);
  }

  /** Reads the version that the build wrote. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {"soilpoint " + new String(in.readAllBytes(), UTF_8).strip()};
      }
    }
  }
}
