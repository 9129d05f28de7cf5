package backcast.files.importing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ApiRepliesTest {
  private static final String FIELDS =
      """
      "fields":[{"name":"deliveryDate"},{"name":"deliveryHour"},{"name":"deliveryInterval"},\
      {"name":"settlementPoint"},{"name":"settlementPointPrice"},{"name":"DSTFlag"}]""";
  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  /** One of three pages, each with one interval of autumn's repeated hour. */
  private static String page(int number) {
    return """
        {"data":[["2024-11-03",2,#,"HB_WEST",123456789012.00000#,true]],FIELDS,
         "_meta":{"totalRecords":3,"currentPage":#,"query":{"parameters":{"page":#}}},"_links":null}
        """
        .replace("#", Integer.toString(number))
        .replace("FIELDS", FIELDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reply.json", "compact.json"})
  void aReplyIsReadLikeTheReportsCsv(String name) throws Exception {
    assertThat(desk.imports(LookAlikesTest.fault("api-json/" + name))).doesNotContain("Warning");
    assertThat(desk.rows("zone_load"))
        .containsExactly(
            "2025-06-01 1 HOUSTON 11000", "2025-06-01 1 NORTH 15000",
            "2025-06-01 1 SOUTH 12000", "2025-06-01 1 WEST 8000");
  }

  @Test
  void missingPagesAreNamedAndNumbersStayExact() throws Exception {
    String first = desk.file("1.json", "\ufeff" + page(1));
    assertThat(desk.imports(first, first, desk.file("3.json", page(3).getBytes(UTF_16))))
        .contains(
            "1.json: the query has 3 records and these files hold 2", "beginning with page 2");
    assertThat(desk.imports(first, desk.file("rest.json", page(2) + page(3))))
        .doesNotContain("Warning");
    assertThat(
            desk.imports(
                desk.file("all.json", "[" + page(1) + "," + page(2) + "," + page(3) + "]")))
        .contains("3 already there")
        .doesNotContain("Warning");
    assertThat(desk.rows("energy_prices"))
        .containsExactly(
            "2024-11-03 9 WEST 123456789012.000001",
            "2024-11-03 10 WEST 123456789012.000002",
            "2024-11-03 11 WEST 123456789012.000003");
  }

  @Test
  void aLongReplyOnOneLineHasNoLimitAndANullIsBlank() throws Exception {
    String rows =
        String.join(
            ",", Collections.nCopies(30_000, "[\"2024-01-01\",1,1,\"HB_WEST\",null,false]"));
    String reply =
        "{" + FIELDS + ",\"data\":[" + rows + ",[\"2024-01-01\",1,2,\"HB_WEST\",\"-1.5\",false]]}";
    assertThat(desk.imports(desk.file("r.json", reply))).contains("blank values: 30,000");
    assertThat(desk.rows("energy_prices")).containsExactly("2024-01-01 2 WEST -1.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"statusCode":401,"message":"Access denied"} | it is JSON, but not a reply of ERCOT
      [{"Date":"2024-01-01","Price":2}] | it is JSON, but not a reply of ERCOT
      {"data":[{"a":[1]},2]} | it is JSON, but not a reply of ERCOT
      {FIELDS,"data":[["2024-01-01",1,1,"HB_WEST",1,false] | the JSON is damaged or cut short
      {FIELDS,"data":[["2024-01-01",1,1,"HB_WEST",1]]} | a list of 6 values
      {FIELDS,"data":[["2024-01-01",1,1,"HB_WEST",1,false,[]]]} | a list of 6 values
      {FIELDS,"data":[{"deliveryDate":"2024-01-01"}]} | a list of 6 values
      {FIELDS,"data":[]}{"statusCode":429} | do not all have the same fields
      {FIELDS,"data":[["2024-01-01",1,1,"HB_WEST",1e999999999,false]]} | beyond the limit of 12 digits
      {FIELDS,"data":[["2024-01-01",1,1,"HB_WEST",1e99999999999,false]]} | too large
      [[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]] | nests too deeply
      {FIELDS,"data":[]} | No file had a row to import
      """)
  void otherJsonIsRefusedAsJson(String json, String message) throws Exception {
    assertThat(desk.refuses(desk.file("r.json", json.replace("FIELDS", FIELDS)))).contains(message);
  }
}
