package org.soilpoint.data;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.soilpoint.input.Problem;
import org.soilpoint.point.text.DelimitedText;
import org.soilpoint.point.text.Heading;
import org.soilpoint.wording.Words;

/** The recognised columns of one table, as they are written. */
final class Sheet {
  /** The sheet's name; empty for a text file. */
  final String name;

  final Questions questions;
  final Map<Channel, Column> columns = new EnumMap<>(Channel.class);
  final List<Column> unused = new ArrayList<>();
  final List<List<String>> preamble;

  /** The lines of text among the rows, by the row that follows them. */
  final NavigableMap<Integer, List<List<String>>> texts = new TreeMap<>();

  /** The rows that follow a repeated header. */
  final Set<Integer> restarts = new TreeSet<>();

  final List<String> notes = new ArrayList<>();
  int rows;

  /** Whether the table has the columns of our result or path files, which are in SI. */
  final boolean ours;

  /** Reads the header; {@link SheetRows} adds the rows. */
  Sheet(String name, DelimitedText text, Hints hints, List<Problem> open) {
    this.name = name;
    questions = new Questions(text.headerProblem("").subject(), open);
    preamble = text.preamble();
    for (int i = 0; i < text.headings().size(); i++) {
      unused.add(new Column(i, text.headings().get(i)));
    }
    ours =
        unused.stream()
            .anyMatch(column -> column.label.name().matches("(eps|sig)_(xx|yy|zz|xy|xz|yz)"));
    hints.columns.forEach(this::takeNamed);
    recognise(hints);
  }

  boolean hasOurNames() {
    return columns.entrySet().stream()
        .allMatch(e -> e.getKey().key().equals(e.getValue().label.name()));
  }

  /** Our names with stresses in Pa are what {@code data --csv} writes, so the rest is ours too. */
  boolean isInOurTerms() {
    return hasOurNames()
        && columns.values().stream()
            .anyMatch(column -> column.unit.equals("Pa") && column.label.unit().isEmpty());
  }

  /** Moves a column to those that are not used. */
  void drop(Channel channel, String reason) {
    Column column = columns.remove(channel);
    if (column != null) {
      notes.add(column + " is not used: " + reason);
    }
  }

  private void takeNamed(Channel channel, String wanted) {
    List<Column> found =
        unused.stream()
            .filter(
                c ->
                    Stream.of(c.heading, c.label.name(), String.valueOf(c.index + 1))
                            .anyMatch(wanted.strip()::equalsIgnoreCase)
                        || Heading.of(wanted).equals(Heading.of(c.heading)))
            .toList();
    if (found.size() == 1) {
      take(channel, found.get(0));
      found.get(0).reasons.add("as you said");
    } else if (!wanted.isEmpty()) {
      String advice =
          found.isEmpty()
              ? Words.suggestion(wanted, unused.stream().map(c -> c.heading).toList())
              : "give its number";
      questions.ask(
          "%s column is '%s' (%s)"
              .formatted(found.isEmpty() ? "no" : "more than one", wanted, advice),
          "columns",
          channel.key(),
          "1");
    }
  }

  private void recognise(Hints hints) {
    Map<Channel, TreeMap<Integer, List<Column>>> candidates = new EnumMap<>(Channel.class);
    for (Column column : unused) {
      Vocabulary.find(column.label.name())
          .map(match -> byUnit(match, column.label.unit()))
          .map(
              match ->
                  ours && column.label.name().equals(Channel.VERTICAL_STRESS.key())
                      ? new Vocabulary.Match(Channel.VERTICAL_STRESS, 0)
                      : match)
          .filter(match -> !hints.columns.containsKey(match.channel()))
          .ifPresent(
              match ->
                  candidates
                      .computeIfAbsent(match.channel(), any -> new TreeMap<>())
                      .computeIfAbsent(match.rank(), any -> new ArrayList<>())
                      .add(column));
    }
    candidates.forEach(
        (channel, ranked) -> {
          List<Column> best = ranked.firstEntry().getValue();
          take(channel, best.get(0));
          if (best.size() > 1) {
            questions.ask(
                Words.list(best, "and") + " may each be " + channel.key(),
                "columns",
                channel.key(),
                String.valueOf(best.get(0).index + 1));
          }
        });
  }

  /** Some names serve for a strain and for a length or volume; the unit tells which. */
  private static Vocabulary.Match byUnit(Vocabulary.Match match, String unit) {
    boolean strain = Magnitude.STRAIN.size(unit).isPresent();
    Channel channel =
        switch (match.channel()) {
          case DISPLACEMENT -> strain ? Channel.EPS_A : Channel.DISPLACEMENT;
          case VOLUME_CHANGE -> strain ? Channel.EPS_V : Channel.VOLUME_CHANGE;
          case EPS_A ->
              Magnitude.LENGTH.size(unit).isPresent() ? Channel.DISPLACEMENT : Channel.EPS_A;
          case FORCE ->
              Magnitude.STRESS.size(unit).isPresent()
                  ? Channel.TOTAL_VERTICAL_STRESS
                  : Channel.FORCE;
          default -> match.channel();
        };
    return channel == match.channel() ? match : new Vocabulary.Match(channel, Integer.MAX_VALUE);
  }

  void take(Channel channel, Column column) {
    columns.put(channel, column);
    unused.remove(column);
  }
}
