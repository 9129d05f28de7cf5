package backcast.files.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import backcast.files.importing.layouts.Determinants;
import backcast.files.importing.layouts.Layouts;
import backcast.files.importing.layouts.PricePoints;
import backcast.files.importing.unpack.Unpacker;
import backcast.model.Problems;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mutated files of each layout and time form give rows or a named refusal, and nothing else. */
class ParserFuzzTest {
  private static final int TRIALS = 100;
  private static final String MARKS = "\",;\t\n\r:./-+*09eETZ ()$[]{}\\\0\u00a0\u2212\u0663\ufeff";
  private static final List<String> VALUES =
      List.of(
          """
          |0|-1|25|101|2400|2147483648|99999999999999999999|999999999999.9999995|-999999999999|\
          1e999999999|1e-999999999|1e2147483648|0e-999999999|1,234|1.234,5|(1)|NaN|NA|null|true|Y|\
          24:00|25:00|99:59|00:00 PM|2*|HE|02:00 DST|2006-04-02|10/29/2006|2/30/06|0000-00-00|\
          9999-12-31 24:00|0000-01-01T00:00+18:00|2199-12-31T23:45-18:00|2006-04-02 02:30|\
          2006-10-29 01:00|1970-01-01T00:00Z|Sept 2006|38916|date|hour|hour_ending|hour_beginning|\
          interval|interval_start|interval_end|operating_hour|DSTFlag|TOTAL|NORTH|Market|INT000|\
          INT999|price|[]|{}"""
              .split("\\|", -1));

  @TempDir Path folder;
  private final Determinants determinants;

  ParserFuzzTest() throws IOException {
    determinants = Determinants.read(null, new Configuration(false));
  }

  @ParameterizedTest(name = "{0}")
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      load | OperDay,HourEnding,NORTH,SOUTH,TOTAL,DSTFlag~10/29/2006,02:00,1.5,2,3.5,Y~04/02/2006,03:00,1,2,3,N
      native | Hour_End,COAST,ERCOT~10/29/2006 2:00,900,900~10/29/2006 2:00,"1,900.5",1900.5
      gridstatus | Interval Start,Interval End,Location,Market,SPP~2006-10-29T01:00-06:00,2006-10-29T01:15-06:00,HB_WEST,RTM,-1
      starts | Interval Start,Location,SPP~2006-04-02 01:45,HB_WEST,1~2006-04-02 03:00,HB_WEST,2
      correction | DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SPPCorrected~04/02/2006,4,1,HB_WEST,5
      generation | Interval Time,Interval Number,Resource Code,Interval Value~10/29/2006 01:14:59,9,U,-.6
      services | Delivery Date,Hour Ending,REGDN,REGUP,RRS,NSPIN~18-Jul-06,HE01,1,2,$3,4e1
      gas | Title~Date;Price~18.07.2006;1,5~19.07.2006;1.234,5
      metered_load | day,qse,zone,INT001,INT002~20060402,Q,N,1,(2)
      load_forecast | date,hour_beginning,mw~10/29/06,1,5~4/2/06,23:00,6
      energy_prices | date,interval_end,zone,mcpe~2006-10-29,24:00,N,1~2006-04-02,3:15 AM,N,2
      oomc_instructions | date,resource,first_hour_ending,last_hour,purpose,mw,was_online,bid~2006-10-29,U,2*,25,local,5,no,NA
      reply | {"_meta":{"totalRecords":2},"fields":[{"name":"date"},{"name":"price"}],"data":[["2006-07-18",1.5],["2006-07-19",2]]}
      """)
  void mutatedInputGivesRowsOrANamedRefusal(String name, String rows) throws IOException {
    String clean = rows.replace('~', '\n');
    Batch batch = new Batch(folder);
    assertThat(read(name, clean, batch)).isEmpty();
    SplittableRandom random = new SplittableRandom(name.hashCode());
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = mutated(clean, random);
      List<String> errors = new ArrayList<>();
      assertThatCode(() -> errors.addAll(read(name, text, batch)))
          .as(text)
          .doesNotThrowAnyException();
      assertThat(errors)
          .as(text)
          .allMatch(error -> error.contains(name) && !error.matches("(?s).*(Exception|\\p{Cc}).*"));
      refused += errors.isEmpty() ? 0 : 1;
    }
    assertThat(refused).as("the mutations reach both outcomes").isBetween(1, TRIALS - 1);
  }

  private static String mutated(String clean, SplittableRandom random) {
    List<String> pieces = new ArrayList<>(List.of(clean.split("(?<=[,;\n\\]])|(?=[,;\n\\]])", -1)));
    for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
      int at = random.nextInt(pieces.size());
      // Mostly a cell, since a changed separator is refused before any value is parsed.
      at -= at > 0 && pieces.get(at).matches("[,;\n]") && random.nextInt(5) > 0 ? 1 : 0;
      String piece = pieces.get(at);
      int cut = random.nextInt(piece.length() + 1);
      String start = piece.substring(0, cut);
      pieces.set(
          at,
          switch (random.nextInt(7)) {
            case 0 -> start + MARKS.charAt(random.nextInt(MARKS.length())) + piece.substring(cut);
            case 1 -> start + piece.substring(Math.min(cut + 1, piece.length()));
            case 2 -> start + piece.substring(cut).repeat(piece.length() < 50 ? 2000 : 1);
            case 3 -> pieces.get(random.nextInt(pieces.size()));
            default -> VALUES.get(random.nextInt(VALUES.size()));
          });
    }
    return String.join("", pieces);
  }

  /** The errors, of which there is one at least if no layout was found. */
  private List<String> read(String name, String text, Batch batch) throws IOException {
    Path file = Files.write(folder.resolve("file"), text.getBytes(StandardCharsets.UTF_8));
    Problems problems = new Problems();
    Reading reading = new Reading(name);
    Layouts layouts = new Layouts(PricePoints.HUBS, null, determinants);
    Unpacker.visit(file, name, folder, new SheetReader(layouts, null, batch, reading, problems));
    if (reading.tookNothing() && !problems.hasErrors()) {
      reading.refuse(problems);
    }
    return problems.errors();
  }
}
