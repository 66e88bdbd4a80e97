package org.soilpoint.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the channel from a name, by the table in column-names.txt. */
final class Vocabulary {
  /** A lower rank is a better match. */
  record Match(Channel channel, int rank) {}

  private static final int LOOSE = 1000;
  private static final Pattern EFFECTIVE =
      Pattern.compile("eff|effe[ck]tiv\\w*|efec?tiv[ao]|prime|net");
  private static final Pattern TOTAL = Pattern.compile("tot|totale?");
  private static final Set<String> FILLERS =
      Set.of(
          "of",
          "the",
          "de",
          "des",
          "du",
          "d",
          "la",
          "en",
          "do",
          "da",
          "dos",
          "del",
          "global",
          "measured",
          "corrected",
          "corr",
          "average",
          "avg",
          "external",
          "initial",
          "initiale",
          "inicial",
          "applied");
  private static final Map<String, Match> NAMES = load();

  private Vocabulary() {}

  static Optional<Match> find(String name) {
    Optional<Match> whole = findWhole(name);
    if (whole.isPresent()) {
      return whole;
    }
    // "Deviator stress, q" and "Deviator stress q": a name with its symbol, which must agree.
    String[] parts = name.split("[,()\\[\\]]+", -1);
    if (parts.length == 1) {
      List<Match> both =
          Stream.of(name.strip().split("[ _]+(?=[^ _]+$)", 2))
              .flatMap(part -> findWhole(part).stream())
              .toList();
      return both.size() == 2 ? agreed(both) : Optional.empty();
    }
    return findWhole(parts[0])
        .flatMap(
            any -> agreed(Stream.of(parts).flatMap(part -> findWhole(part).stream()).toList()));
  }

  private static Optional<Match> agreed(List<Match> parts) {
    Channel first = parts.get(0).channel(), last = parts.get(parts.size() - 1).channel();
    Channel one =
        effective(first) == last ? last : first == effective(last) || first == last ? first : null;
    return Optional.ofNullable(one).map(channel -> new Match(channel, 2 * LOOSE));
  }

  private static Optional<Match> findWhole(String name) {
    for (Channel channel : Channel.values()) {
      if (channel.key().equals(name)
          && !name.equals("vertical_stress")
          && !name.equals("lateral_stress")) {
        return Optional.of(new Match(channel, channel == Channel.STAGE ? LOOSE : -1));
      }
    }
    if (name.matches(".*[/=*].*") || name.equals("E")) {
      return Optional.empty();
    }
    List<String> words = words(name);
    boolean effective = words.removeIf(EFFECTIVE.asMatchPredicate());
    boolean total = words.removeIf(TOTAL.asMatchPredicate());
    Match match = lookUp(words, 0);
    if (match == null && words.size() > 1 && words.removeIf(FILLERS::contains)) {
      match = lookUp(words, LOOSE);
    }
    if (match == null && name.strip().endsWith(".")) {
      match = abbreviated(String.join("", words));
    }
    if (match == null || (total && match.channel() == Channel.VOLUME_CHANGE)) {
      return Optional.ofNullable(match).map(m -> new Match(m.channel(), m.rank() + LOOSE));
    }
    Channel channel =
        effective
            ? effective(match.channel())
            : total && match.channel() == Channel.P ? Channel.TOTAL_P : match.channel();
    return Optional.of(new Match(channel, match.rank() - (effective ? LOOSE : 0)));
  }

  private static Channel effective(Channel channel) {
    return switch (channel) {
      case TOTAL_VERTICAL_STRESS -> Channel.VERTICAL_STRESS;
      case CELL_PRESSURE -> Channel.LATERAL_STRESS;
      default -> channel;
    };
  }

  private static @Nullable Match lookUp(List<String> words, int penalty) {
    Match match = NAMES.getOrDefault(String.join("", words), NAMES.get(sorted(words)));
    return match == null ? null : new Match(match.channel(), match.rank() + penalty);
  }

  /** "Porenwass." is the shortest name that begins so. */
  private static @Nullable Match abbreviated(String start) {
    return NAMES.keySet().stream()
        .filter(name -> start.length() > 5 && name.startsWith(start))
        .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .map(NAMES::get)
        .orElse(null);
  }

  private static List<String> words(String name) {
    String plain =
        Normalizer.normalize(name.replaceAll("['′’´`]", " eff "), Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("(?<=[a-z]{2})(?=[A-Z][a-z])", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("σ|sigma", " sig ")
            .replaceAll("ε|epsilon", " eps ")
            .replaceAll("δ|∆", " delta ")
            .replace("γ", " gamma ")
            .replace("τ", " tau ");
    return new ArrayList<>(List.of(plain.replaceAll("[^a-z0-9]+", " ").strip().split(" ", -1)));
  }

  /** Words in any order; but "d u" is not "u d". */
  private static String sorted(List<String> words) {
    return words.stream().anyMatch(word -> word.length() < 2)
        ? ""
        : words.stream().sorted().collect(joining(" "));
  }

  private static Map<String, Match> load() {
    Map<String, Match> names = new HashMap<>();
    try (InputStream in =
        requireNonNull(Vocabulary.class.getResourceAsStream("column-names.txt"))) {
      for (String line :
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(text -> !text.startsWith("#"))
              .toList()) {
        String[] spellings = line.split("[:,] ", -1);
        Channel channel = Channel.valueOf(spellings[0].toUpperCase(Locale.ROOT));
        for (int rank = 1; rank < spellings.length; rank++) {
          List<String> words = List.of(spellings[rank].split(" ", -1));
          names.put(String.join("", words), new Match(channel, rank));
          names.put(sorted(words), new Match(channel, rank));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    names.remove("");
    for (Channel channel : Channel.values()) {
      if (channel.isTensor()) {
        names.put(channel.key().replace("_", ""), new Match(channel, 0));
      }
    }
    return names;
  }
}
