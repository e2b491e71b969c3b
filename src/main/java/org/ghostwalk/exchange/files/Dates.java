package org.ghostwalk.exchange.files;

import java.text.DateFormatSymbols;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows what a spreadsheet makes of a fraction such as 1/4 when it takes it for a date. */
final class Dates {
  private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
  private static final String YEAR = "(?:19|20)\\d\\d";
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?:Y([-/.])D\\1D|D([-/.])D\\2(?:Y|\\d\\d)\\.?|Y-[01]\\d|0[1-9][-/]\\d\\d|\\d\\d?[-/]0[1-9]|D\u6708D\u65E5)(?:[ T]\\d\\d?:\\d\\d.*)?"
              .replace("D", DAY)
              .replace("Y", YEAR));
  private static final Pattern NAMED =
      Pattern.compile("(\\d\\d?(?:[-/ ]|\\. ?))?(\\p{L}{3,10})\\.?((?:[-/ ]|, )\\d{1,4}){0,2}");
  private static final Set<String> ENGLISH = months("en");
  private static final Set<String> MONTHS =
      months("en", "de", "fr", "es", "it", "pt", "nl", "pl", "cs", "sv", "ru");

  private Dates() {}

  static boolean isDate(String cell) {
    Matcher named = NAMED.matcher(cell);
    if (!named.matches() || (named.group(1) == null && named.group(3) == null)) {
      return NUMERIC.matcher(cell).matches();
    }
    String word = named.group(2);
    // 1-out and gen/2 are likelier to be formulas than a Portuguese and an Italian date.
    boolean formula = cell.matches("1[-/]\\p{L}+|\\p{L}+[-/]\\d");
    return (formula ? ENGLISH : MONTHS).contains(word.toLowerCase(Locale.ROOT))
        && (!formula || Character.isUpperCase(word.charAt(0)));
  }

  private static Set<String> months(String... languages) {
    Stream<String> names =
        Stream.of(languages)
            .map(language -> DateFormatSymbols.getInstance(Locale.forLanguageTag(language)))
            .flatMap(
                symbols ->
                    Stream.concat(
                        Stream.of(symbols.getShortMonths()), Stream.of(symbols.getMonths())));
    // A German Excel shortens March to Mrz, which the JDK does not list.
    return Stream.concat(names, Stream.of("mrz"))
        .map(name -> name.replace(".", "").toLowerCase(Locale.ROOT))
        .collect(Collectors.toUnmodifiableSet());
  }
}
