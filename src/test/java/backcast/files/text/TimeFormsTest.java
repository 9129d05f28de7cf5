package backcast.files.text;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.subjects.capacity.CapacityTables.LOAD_FORECAST;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeFormsTest {
  private static final ZoneId CHICAGO = ZoneId.of("America/Chicago");
  @TempDir Path folder;

  private static String flag(ZonedDateTime start, String yes, String no) {
    return start.equals(start.withEarlierOffsetAtOverlap()) ? no : yes;
  }

  private static String format(String pattern, ZonedDateTime time) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
  }

  /** Walks the day in real time, writes each quarter hour in every form, and reads it back. */
  @ParameterizedTest
  @CsvSource({
    "2006-04-02,92", "2006-10-29,100", "2006-03-12,96", "2006-11-05,96",
    "2007-03-11,92", "2007-11-04,100", "2007-04-01,96", "2007-10-28,96"
  })
  void everyFormGivesTheElapsedInterval(LocalDate day, int intervals) throws IOException {
    Map<String, Function<ZonedDateTime, String>> forms =
        Map.of(
            "Delivery Date,Delivery Hour,Delivery Interval,DSTFlag",
            t ->
                format("MM/dd/yyyy,", t)
                    + (t.getHour() + 1)
                    + ","
                    + (t.getMinute() / 15 + 1)
                    + ","
                    + flag(t, "Y", "N"),
            "operating_day,hour_ending,interval,repeated_hour",
            t ->
                String.format(
                    Locale.US,
                    "%s,%02d:00,%d,%s",
                    day,
                    t.getHour() + 1,
                    t.getMinute() / 15 + 1,
                    flag(t, "true", "false")),
            "interval_start",
            t -> t.toOffsetDateTime().toString(),
            "Interval End",
            t -> format("yyyy-MM-dd HH:mm:ssxxx", t.plusMinutes(15)),
            "interval_ending",
            t -> t.plusMinutes(15).toInstant().toString(),
            "interval_start_utc",
            t -> t.withZoneSameInstant(ZoneOffset.UTC).toLocalDateTime().toString(),
            "interval_start,Repeated Hour Flag",
            t -> format("M/d/yyyy h:mm a,", t) + flag(t, "Y", ""),
            "date,interval_ending,dst_flag",
            t ->
                String.format(
                    Locale.US,
                    "%s,%d:%02d,%s",
                    day,
                    t.getHour() + (t.getMinute() + 15) / 60,
                    (t.getMinute() + 15) % 60,
                    flag(t, "Y", "N")));
    for (var form : forms.entrySet()) {
      StringBuilder file = new StringBuilder(form.getKey() + ",zone,mcpe\n");
      List<String> expected = new ArrayList<>();
      for (int i = 1; i <= intervals; i++) {
        ZonedDateTime start = day.atStartOfDay(CHICAGO).plusMinutes(15L * (i - 1));
        file.append(form.getValue().apply(start)).append(",N,").append(i).append('\n');
        expected.add(day + " " + i + " N " + i);
      }
      assertThat(Csv.read(folder, ENERGY_PRICES, file.toString()).clean())
          .as(form.getKey())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2006-07-18,1,1", "2006-07-18,01:00,1", "2006-07-18,24:00,24", "2006-07-18,24:00:00,24",
    "2006-07-18,HE07,7", "2006-07-18,0700,7", "2006-07-18,5:00 PM,17", "2006-07-18,17.0,17",
    "2006-04-02,2,2", "2006-04-02,3,2", "2006-04-02,4,3", "2006-04-02,24,23",
    "2006-10-29,2,2", "2006-10-29,2*,3", "2006-10-29,02:00 DST,3", "2006-10-29,3,4",
    "2024-11-03,17,18", "2024-11-03,24:00,25", "2024-11-03,11/3/24 5:00,6"
  })
  void anHourEndingIsNotTheOperatingHour(String day, String ending, int elapsed)
      throws IOException {
    assertThat(
            Csv.read(
                    folder,
                    LOAD_FORECAST,
                    "operating_day,Hour Ending,mw\n" + day + "," + ending + ",1")
                .clean())
        .containsExactly(day + " " + elapsed + " 1");
  }

  @Test
  void hoursThatCountOnAreReadInOrder() throws IOException {
    String file =
        "date,hour_ending,mw\n2006-10-29,3,1\n2006-10-29,25,2\n2006-04-02,2,3\n2006-04-02,3,4\n";
    Csv csv = Csv.read(folder, LOAD_FORECAST, file + "2007-03-11,24,5");
    assertThat(csv.clean())
        .containsExactly(
            "2006-10-29 3 1",
            "2006-10-29 25 2",
            "2006-04-02 2 3",
            "2006-04-02 3 4",
            "2007-03-11 23 5");
    assertThat(String.join("\n", csv.problems().warnings()))
        .contains("2006-10-29 has an hour 25", "2006-04-02 has hours 2 and 3 but no 24");
    assertThat(Csv.read(folder, LOAD_FORECAST, file + "2007-11-04,17,5").problems().errors())
        .singleElement()
        .asString()
        .contains("may follow the clock on 2007-11-04 or count elapsed hours");
  }

  @Test
  void aLoneHourEndingOnAChangeDayFollowsTheClockAndSaysSo() throws IOException {
    Csv csv = Csv.read(folder, LOAD_FORECAST, "date,hour_ending,mw\n2006-10-29,17,1");
    assertThat(csv.clean()).containsExactly("2006-10-29 18 1");
    assertThat(csv.problems().warnings())
        .singleElement()
        .asString()
        .contains("the clocks change on 2006-10-29");
  }

  @Test
  void anHourBeginningReadsTheClock() throws IOException {
    String file =
        """
        date,hour_beginning,dst_flag,mw
        2006-07-18,0,N,1
        2006-07-18,2300,N,1
        2006-04-02,3,N,1
        2006-10-29,1,Y,1
        2006-10-29,23.0,N,1
        """;
    assertThat(Csv.read(folder, LOAD_FORECAST, file).clean())
        .containsExactly(
            "2006-07-18 1 1",
            "2006-07-18 24 1",
            "2006-04-02 3 1",
            "2006-10-29 3 1",
            "2006-10-29 25 1");
  }

  @Test
  void springsSecondHourHasOneNameForEachSeries() throws IOException {
    String file =
        "date,hour_ending,interval,zone,mcpe\n2006-04-02,24,1,N,1\n2006-04-02,2,1,N,1\n2006-04-02,3,1,";
    assertThat(Csv.read(folder, ENERGY_PRICES, file + "S,1").clean()).contains("2006-04-02 5 S 1");
    assertThat(Csv.read(folder, ENERGY_PRICES, file + "N,1").problems().errors())
        .singleElement()
        .asString()
        .contains("2006-04-02 has 23 hours", "line 4");
  }

  @Test
  void aFlaggedHour25IsTheRepeatedHour() throws IOException {
    assertThat(
            Csv.read(
                    folder,
                    LOAD_FORECAST,
                    "date,hour_ending,dst_flag,mw\n2006-10-29,3,N,1\n2006-10-29,25,Y,2\n")
                .clean())
        .containsExactly("2006-10-29 4 1", "2006-10-29 3 2");
  }

  @Test
  void theTablesOwnColumnWinsOverAnHourEndingBesideIt() throws IOException {
    assertThat(
            Csv.read(
                    folder,
                    LOAD_FORECAST,
                    "operating_day,hour_ending,operating_hour,mw\n2006-10-29,2,3,1")
                .clean())
        .containsExactly("2006-10-29 3 1");
    assertThat(
            Csv.read(
                    folder,
                    ENERGY_PRICES,
                    "operating_day,hour_ending,settlement_interval,zone,mcpe\n2006-10-29,2,9,N,1")
                .clean())
        .containsExactly("2006-10-29 9 N 1");
  }

  @Test
  void anInstructionMayBeGivenInHoursEnding() throws IOException {
    String file =
        "operating_day,resource,first_hour_ending,last_hour_ending,purpose,mw,was_online\n"
            + "2006-10-29,U,01:00,24:00,local,5,N";
    assertThat(Csv.read(folder, OOMC_INSTRUCTIONS, file).clean())
        .containsExactly("2006-10-29 U 1 25 LOCAL 5 false - - - -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      operating_day,operating_hour | 2006-04-02,24 | operating_hour "24" is not an hour of 2006-04-02, which has 23
      operating_day,operating_hour | 2006-10-29,17:00 | may be an hour ending or a count of elapsed hours
      operating_day,hour | 2006-04-02,17 | may be an hour ending or a count of elapsed hours
      operating_day,hour_ending | 2006-07-18,0 | is not an hour ending from 1 to 24
      operating_day,hour_ending | 2006-07-18,00:00 | is not an hour ending from 1 to 24
      operating_day,hour_ending | 2006-07-18,01:30 | is not an hour ending from 1 to 24
      operating_day,hour_ending | 2006-07-18,25 | is not an hour of 2006-07-18, which has 24
      operating_day,hour_ending,dst_flag | 2006-11-05,2,Y | the clocks do not repeat it on 2006-11-05
      operating_day,hour_ending,dst_flag | 2006-10-29,5,Y | the clocks do not repeat it on 2006-10-29
      operating_day,hour_ending,dst_flag | 2006-10-29,2,maybe | dst_flag "maybe" is not true or false
      hour_ending | 2006-07-18 | has no time of day
      interval_start | 2006-10-29 01:00 | comes twice when the clocks go back
      interval_start | 2006-04-02 02:00 | is skipped when the clocks go forward
      interval_start | 2006-07-18T01:15-05:00 | is not on an hour of the day
      interval_start | 2006-07-18T01:00+25:00 | has an offset from UTC that does not exist
      interval_start,interval_end | 2006-07-18T01:00Z,2006-07-18T01:15Z | is not 60 minutes after the start
      date,hour_beginning | 2006-07-18,24 | is not an hour beginning from 0 to 23
      date,interval_start | 2006-07-18,0 | is not a time of day such as 01:00
      Datum,hour_ending | 2006-07-18,1 | has no date in it, and no column such as operating_day
      date,interval_end | 2006-07-18,00:00 | may end this day or the day before
      timestamp | 2006-07-18T01:00Z | a timestamp will do if it is named interval_start or interval_end
      """)
  void refusesATimeInDoubt(String header, String row, String message) throws IOException {
    Csv csv = Csv.read(folder, LOAD_FORECAST, header + ",mw\n" + row + ",1\n");
    assertThat(csv.rows()).isEmpty();
    assertThat(csv.problems().errors()).singleElement().asString().contains(message);
  }
}
