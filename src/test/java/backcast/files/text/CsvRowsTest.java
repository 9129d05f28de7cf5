package backcast.files.text;

import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.ZONE_LOAD;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvRowsTest {
  private static final String GAS = "price_date,price\n";
  @TempDir Path folder;

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  @Test
  void anyWayOfSavingGivesTheSameRows() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String separator = pick(random, ",", ";", "\t", "|");
      String newline = pick(random, "\n", "\r\n", "\r");
      DecimalFormat numbers =
          new DecimalFormat(
              pick(random, "0.######", "#,##0.######", "#,##0.000000;(#,##0.000000)"),
              DecimalFormatSymbols.getInstance(
                  pick(random, Locale.US, Locale.GERMANY, Locale.FRANCE)));
      DateTimeFormatter dates =
          DateTimeFormatter.ofPattern(
              pick(
                  random,
                  "yyyy-MM-dd",
                  "M/d/yyyy",
                  "MM/dd/yy",
                  "dd.MM.yyyy",
                  "d-MMM-yy",
                  "MMM d, yyyy",
                  "yyyyMMdd"),
              Locale.US);
      List<List<String>> lines = new ArrayList<>();
      lines.add(
          List.of(
              pick(random, "operating_day", "Operating Day"),
              " OPERATING_HOUR",
              "Zone ",
              "MW",
              "note"));
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        // The last row shows both the decimal mark and the order of month and day.
        LocalDate day =
            i == 11
                ? LocalDate.of(2006, 7, 18)
                : LocalDate.of(2006, 1, 1).plusDays(random.nextInt(3000));
        BigDecimal mw =
            i == 11
                ? new BigDecimal("0.5")
                : BigDecimal.valueOf(
                    random.nextInt(-9_999_999, 9_999_999) / pick(random, 1, 100),
                    random.nextInt(7));
        String zone = pick(random, "NORTH", "Peñón – €", "a,b;c", "5\" \"main\"", "007");
        lines.add(
            List.of(
                dates.format(day),
                "" + (i + 1),
                zone,
                numbers.format(mw),
                pick(random, "", "two\nlines")));
        expected.add(
            day + " " + (i + 1) + " " + zone + " " + mw.stripTrailingZeros().toPlainString());
      }
      List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
      Collections.shuffle(order, new Random(seed));
      StringBuilder text =
          new StringBuilder(
              pick(
                  random,
                  "",
                  "Load, by zone; 2006" + newline + newline,
                  "sep=" + separator + newline));
      for (List<String> line : lines) {
        text.append(
            order.stream()
                .map(line::get)
                .map(
                    cell ->
                        cell.contains(separator)
                                || cell.contains("\"")
                                || cell.contains("\n")
                                || random.nextInt(5) == 0
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                .collect(Collectors.joining(separator)));
        text.append(newline).append(pick(random, "", "", newline, separator.repeat(4) + newline));
      }
      Charset charset =
          pick(random, UTF_8, UTF_16, UTF_16LE, UTF_16BE, Charset.forName("windows-1252"));
      String mark =
          (charset.equals(UTF_8) || charset.equals(UTF_16LE)) && random.nextBoolean()
              ? "\ufeff"
              : "";
      byte[] content = (mark + text.toString().replace('\u202f', '\u00a0')).getBytes(charset);
      assertThat(
              Csv.read(
                      folder,
                      ZONE_LOAD,
                      random.nextBoolean() ? Csv.gzip(content) : content,
                      Map.of())
                  .clean())
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void damageNeverCrashesTheReaderOrLosesARowUnnoticed() throws IOException {
    byte[] clean =
        """
        date,hour_ending,dst_flag,zone,mw
        10/29/2006,02:00,Y,"N","1,234.5"
        2006-04-02,2006-04-02T03:00-05:00,N,S,(1e2)
        18-Jul-06,HE1,N,W,$.5
        """
            .getBytes(UTF_8);
    SplittableRandom random = new SplittableRandom(1);
    byte[] noise = "\",;:.-/09eE \0é".getBytes(UTF_8);
    for (int i = 0; i < 2000; i++) {
      byte[] content = clean.clone();
      for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
        int at = random.nextInt(content.length);
        // Without its line end a row is no longer there to be lost.
        content[at] = content[at] == '\n' ? content[at] : noise[random.nextInt(noise.length)];
      }
      Csv csv = Csv.read(folder, ZONE_LOAD, content, Map.of());
      assertThat(csv.rows().size() == 3 || csv.problems().hasErrors())
          .as(new String(content, UTF_8))
          .isTrue();
    }
  }

  @Test
  void charactersAndCellsSurviveTheEdgesOfBuffers() throws IOException {
    StringBuilder text = new StringBuilder("operating_day,operating_hour,zone,mw\r\n");
    for (int i = 0; i < 20_000; i++) {
      text.append("2006-07-18,1,é€😀").append(i).append(",\"").append(i).append("\"\r\n");
    }
    Csv csv = Csv.read(folder, ZONE_LOAD, text.toString());
    assertThat(csv.clean()).hasSize(20_000);
    assertThat(csv.rows())
        .allMatch(
            row ->
                row.text("zone").equals("é€😀" + (row.line() - 2))
                    && row.decimal("mw").longValue() == row.line() - 2);
  }

  @Test
  void aLaterRowSettlesWhatAnEarlierNumberMeans() throws IOException {
    String start = "price_date;price\n2006-07-18;1.234\n2006-07-19;";
    assertThat(Csv.read(folder, FUEL_PRICES, start + "1,5").clean()).contains("2006-07-18 1234");
    assertThat(Csv.read(folder, FUEL_PRICES, start + "1.5").clean()).contains("2006-07-18 1.234");
  }

  @Test
  void aCommaThatNothingConfirmsIsReadByTheSeparatorWithAWarning() throws IOException {
    Csv us = Csv.read(folder, FUEL_PRICES, GAS + "2006-07-18,\"1,234\"");
    Csv european = Csv.read(folder, FUEL_PRICES, "price_date;price\n2006-07-18;1,234");
    assertThat(us.clean()).containsExactly("2006-07-18 1234");
    assertThat(us.problems().warnings())
        .singleElement()
        .asString()
        .contains("a thousands separator");
    assertThat(european.clean()).containsExactly("2006-07-18 1.234");
    assertThat(european.problems().warnings())
        .singleElement()
        .asString()
        .contains("the decimal mark");
  }

  @Test
  void foldersAddColumnsButTheFilesOwnWin() throws IOException {
    Map<String, String> folders =
        Map.of("operating_day", "2006-07-18", "zone", "S", "month", "2006-07");
    assertThat(
            Csv.read(folder, ZONE_LOAD, "operating_hour,zone,mw\n1,N,5\n".getBytes(UTF_8), folders)
                .clean())
        .containsExactly("2006-07-18 1 N 5");
  }

  @Test
  void filesJoinedEndToEndAndAHeaderAloneAreFine() throws IOException {
    assertThat(Csv.read(folder, FUEL_PRICES, GAS).clean()).isEmpty();
    assertThat(
            Csv.read(folder, FUEL_PRICES, GAS + "2006-07-18,1\n\ufeff" + GAS + "2006-07-19,2,\n")
                .clean())
        .hasSize(2);
    String quoted = "\ufeff\"price_date\", \"price\"\n2006-07-18, \"1,234.5\" \n";
    assertThat(Csv.read(folder, FUEL_PRICES, quoted + quoted + "\032").clean())
        .containsExactly("2006-07-18 1234.5", "2006-07-18 1234.5");
  }

  @Test
  void saysWhenItAssumesWindows1252() throws IOException {
    String text = "operating_day,operating_hour,zone,mw\n2006-07-18,1.7E+01,Río\u00a0Sur,1";
    Csv csv = Csv.read(folder, ZONE_LOAD, text.getBytes(Charset.forName("windows-1252")), Map.of());
    assertThat(csv.clean()).containsExactly("2006-07-18 17 Río Sur 1");
    assertThat(csv.problems().warnings()).singleElement().asString().contains("Windows-1252");
    assertThat(Csv.read(folder, ZONE_LOAD, text).problems().warnings()).isEmpty();
  }

  @Test
  void aWordForEmptyIsEmptyOnlyWhereEmptyIsAllowedAndItCannotBeAName() throws IOException {
    String header =
        "operating_day,resource,first_hour,last_hour,purpose,mw,was_online,hours_offline,bid,"
            + "verified_cost,constraint_name\n";
    Csv csv =
        Csv.read(
            folder, OOMC_INSTRUCTIONS, header + "2006-07-18,NA,1,2,LOCAL,5,N,NA,null,\\N,NULL");
    assertThat(csv.clean()).containsExactly("2006-07-18 NA 1 2 LOCAL 5 false - - - NULL");
    assertThat(String.join("\n", csv.problems().warnings()))
        .contains(
            "hours_offline \"NA\" is read as empty (t.csv line 2)",
            "bid \"null\" is read as empty",
            "constraint_name \"NULL\" is read as a name");
    assertThat(
            Csv.read(folder, OOMC_INSTRUCTIONS, header + "2006-07-18,U,1,2,LOCAL,NA,N,,#N/A,,")
                .problems()
                .errors())
        .hasSize(2)
        .allMatch(error -> error.contains("is not a number"));
  }

  @Test
  void warnsOfAMisspeltOptionalColumn() throws IOException {
    Csv csv =
        Csv.read(
            folder,
            OOMC_INSTRUCTIONS,
            "operating_day,resource,first_hour,last_hour,purpose,mw,was_online,verifed_cost\n");
    assertThat(csv.problems().warnings())
        .containsExactly(
            "oomc_instructions: column verifed_cost is ignored; rename it if it is verified_cost (t.csv).");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      '' | the file is empty; a table with no rows still needs its header (t.csv)
      Gas~price_date,cost~ | no column price; the columns are price_date, cost (t.csv)
      price_date,price,Price~ | two columns are named price
      price_date,price~~2006-07-18,1,234.5 | a row has 3 cells under a header of 2; a number or name with the separator in it needs quotes (t.csv line 3)
      price_date,price,note,x~2006-07-18,1,234.5,a,b~ | a row has 5 cells under a header of 4
      price_date,price,note~2006-07-18,1,"a~2006-07-19,1,b | a quote opens and is never closed (t.csv line 2)
      price_date,price,note~2006-07-18,1,"a~2006-07-19,1,"b" | a quote opens and is not closed at the end of a cell (t.csv line 2)
      price_date,price,note~2006-07-18,1,"a~b"~2006-07-19,#N/A | price "#N/A" is not a number, for price_date 2006-07-19 (t.csv line 4)
      price_date,price,note~2006-07-18,1,234.5,~2006-07-19,1, | a row has 4 cells under a header of 3
      price_date,price,~2006-07-18,1,234.5 | a row has 3 cells under a header of 2
      2006-07-18,1~price_date,price~2006-07-19,1 | there are rows of data above the header (t.csv line 2)
      price_date,price~2006-07-18 | price is empty
      price_date,price~2006-07-18,"12,34,5" | is not a number
      price_date,price~2006-07-18,Infinity | is not a number
      price_date,price~2006-07-18,1e12 | beyond the limit of 12 digits
      price_date,price~2006-07-18,1e999999999 | beyond the limit of 12 digits
      price_date,price~2006-07-18,1.5~2006-07-19,"1,5" | has a decimal comma, but other numbers in the file have a decimal point
      price_date;price~2006-07-18;1.234 | may have a thousands separator or a decimal point
      price_date\tprice~2006-07-18\t1,234 | may have a thousands separator or a decimal comma
      price_date;price~01/02/2006;1 | may be month/day or day/month
      price_date,price~18/07/2006,1 | is not a date as month/day/year
      price_date;price~01.07.2006;1~01/13/2006;1 | a spreadsheet may have swapped some days and months
      price_date,price~2006-02-30,1 | is not a date in the calendar
      price_date,price~38916,1 | looks like a spreadsheet
      price_date,price~Total,1 | is not a date such as 2006-07-18
      {"fields":[]} | the file is JSON, not CSV
      PAR1 | the file is Parquet, not CSV
      """)
  void namesTheCause(String file, String message) throws IOException {
    assertThat(Csv.read(folder, FUEL_PRICES, file.replace('~', '\n')).problems().errors())
        .singleElement()
        .asString()
        .startsWith("fuel_prices: ")
        .contains(message);
  }

  @Test
  void stopsAtTheLimits() throws IOException {
    assertThat(error((GAS + "x".repeat(1_100_000)).getBytes(UTF_8)))
        .contains("limit of 1,000,000 characters");
    assertThat(error((GAS + ",".repeat(20_000)).getBytes(UTF_8))).contains("limit of 16,384 cells");
    assertThat(error((GAS + "2006-07-18,0." + "1".repeat(500)).getBytes(UTF_8)))
        .contains("limit of 400 characters");
    assertThat(error(Csv.gzip((GAS + (" ".repeat(99_999) + "\n").repeat(700)).getBytes(UTF_8))))
        .contains("over 200 times its size");
  }

  @Test
  void aGzipFileCutShortIsAProblem() throws IOException {
    byte[] whole = Csv.gzip((GAS + "2006-07-18,1\n").getBytes(UTF_8));
    assertThat(error(Arrays.copyOf(whole, whole.length - 6)))
        .contains("the gzip file is damaged or cut short");
  }

  private String error(byte[] content) throws IOException {
    return String.join("\n", Csv.read(folder, FUEL_PRICES, content, Map.of()).problems().errors());
  }
}
