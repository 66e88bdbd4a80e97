package org.soilpoint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.soilpoint.data.Channel;
import org.soilpoint.data.Hints;
import org.soilpoint.data.LabFile;
import org.soilpoint.data.LabTest;
import org.soilpoint.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "data",
    header = "Show how a laboratory file is read.",
    description =
        "Prints what each column, unit and sign is taken to be, and the tests found. Where the file does not settle something, it says which option does, and exits with 2.",
    footer = {
      "",
      "Examples:",
      "  soilpoint data test.xlsx",
      "  soilpoint data test.csv --unit eps_a=%% --unit q=kPa --csv clean.csv"
    })
final class DataCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "Delimited text, or an xlsx workbook.")
  Path file = Path.of("");

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write the readings in SI; '-' is standard output.")
  @Nullable Path csv;

  @Mixin DataOptions options = new DataOptions();

  private final Terminal terminal;

  DataCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Hints hints = options.hints(terminal.directory());
    Path source = terminal.directory().resolve(file);
    var data = new LabFile(source, hints);
    var names = new Outputs.Names();
    names.csv = csv;
    String summary = DataSummary.of(data);
    if (!data.questions().isEmpty()) {
      if (String.valueOf(csv).equals("-")) {
        terminal.err().print(summary);
      } else {
        terminal.print(summary);
      }
      throw new InputException(data.questions());
    }
    List<Path> inputs = Stream.concat(Stream.of(source), hints.initialFile().stream()).toList();
    return Outputs.open(
        terminal,
        names,
        inputs,
        outputs -> {
          if (outputs.table().isPresent()) {
            write(data.tests(), outputs.table().get());
          }
          outputs.commitTable();
          outputs.announce(summary, data.tests().stream().mapToInt(LabTest::rows).sum());
          return Main.DONE;
        });
  }

  private static void write(List<LabTest> tests, OutputStream out) throws IOException {
    List<Map<Channel, double[]>> tables = tests.stream().map(DataCommand::columns).toList();
    Set<Channel> channels = EnumSet.noneOf(Channel.class);
    tables.forEach(table -> channels.addAll(table.keySet()));
    if (tests.size() > 1) {
      channels.add(Channel.TEST);
    }
    var csv = new Csv(out);
    csv.header(channels.stream().map(Channel::key).toList());
    for (int test = 0; test < tests.size(); test++) {
      for (int row = 0; row < tests.get(test).rows(); row++) {
        for (Channel channel : channels) {
          double[] values = tables.get(test).get(channel);
          if (channel == Channel.TEST) {
            csv.text(String.valueOf(test + 1));
          } else {
            csv.number(values == null ? Double.NaN : values[row]);
          }
        }
        csv.endRow();
      }
    }
    csv.flush();
  }

  /** Result files give the vertical stress as sig_zz, which is plainly effective and in Pa. */
  private static Map<Channel, double[]> columns(LabTest test) {
    Map<Channel, double[]> columns = new EnumMap<>(Channel.class);
    columns.putAll(test.readings());
    double[] vertical = columns.get(Channel.VERTICAL_STRESS);
    if (vertical != null && test.kind().isPresent()) {
      columns.put(Channel.SIG_ZZ, Arrays.stream(vertical).map(stress -> -stress).toArray());
    }
    return columns;
  }
}
