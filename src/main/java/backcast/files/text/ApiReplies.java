package backcast.files.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a reply from ERCOT's public API: JSON with "fields" that name the columns and
 * "data" that holds a list for each row. A file may hold several, end to end or in a list.
 */
public final class ApiReplies implements Rows {
  private static final int DEPTH = 20;
  private static final Pattern START = Pattern.compile("\\s*(\\{\\s*[\"}]|\\[\\s*[\\[{\\]])");
  private static final Pattern KEPT =
      Pattern.compile("/fields/\\d+/name|/_meta/(totalRecords|currentPage|query/parameters/.*)");
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEPTH)
                  .maxStringLength(Limits.LINE_LENGTH)
                  .maxNumberLength(Numbers.LONGEST)
                  .build())
          .build();

  /**
   * One page of the answer to a query.
   *
   * @param query the same for all its pages
   * @param number 0 when the reply does not say
   * @param total the rows of all its pages
   */
  public record Reply(List<String> fields, String query, long number, long rows, long total) {}

  private final JsonParser json;
  private final Consumer<Reply> replies;

  /** What the current reply says outside its rows, by JSON pointer. */
  private final Map<String, String> facts = new TreeMap<>();

  private long factCharacters;
  private long rows;
  private int width;
  private long line;

  private ApiReplies(Bytes content, Consumer<Reply> replies) throws IOException {
    json = JSON.createParser(DecodedText.of(content, () -> {}));
    this.replies = replies;
  }

  public static boolean isJson(Bytes content) throws IOException {
    try (Reader text = DecodedText.of(content, () -> {})) {
      char[] start = new char[256];
      return START.matcher(new String(start, 0, IOUtils.read(text, start))).lookingAt();
    }
  }

  /** Checks the whole file, and hands on each reply. Null for JSON of any other kind. */
  public static @Nullable Sheet sheet(Bytes content, Consumer<Reply> pages) throws IOException {
    List<List<String>> headers = new ArrayList<>();
    Consumer<Reply> noted =
        reply -> {
          if (headers.size() < 2 && !headers.contains(reply.fields)) {
            headers.add(reply.fields);
          }
          pages.accept(reply);
        };
    try (Rows all = new ApiReplies(content, noted)) {
      while (all.next() != null) {
        // The fields may come after the rows.
      }
    }
    if (headers.size() > 1) {
      throw new BadFile("its replies do not all have the same fields: save each on its own", 0);
    }
    return headers.isEmpty() || headers.get(0).isEmpty()
        ? null
        : Sheet.of(headers.get(0), () -> new ApiReplies(content, reply -> {}));
  }

  @Override
  public @Nullable Object @Nullable [] next() throws IOException {
    try {
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        JsonStreamContext at = json.getParsingContext();
        String path = at.pathAsPointer().toString().replaceFirst("^/\\d+", "");
        if (path.matches("/data/\\d+") && !token.isStructEnd()) {
          return row(token);
        }
        if (token.isScalarValue() && KEPT.matcher(path).matches()) {
          factCharacters = within(factCharacters + path.length() + json.getTextLength());
          facts.put(path, json.getText());
        } else if (token == JsonToken.END_OBJECT && path.isEmpty()) {
          endReply();
        }
      }
      return null;
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw new BadFile("the JSON nests too deeply, or has a value too long or too large", e);
    } catch (JsonProcessingException e) {
      throw new BadFile("the JSON is damaged or cut short", json.currentLocation().getLineNr());
    }
  }

  private @Nullable Object[] row(JsonToken first) throws IOException {
    line = json.currentTokenLocation().getLineNr();
    List<@Nullable Object> cells = new ArrayList<>();
    long characters = 0;
    while (first == JsonToken.START_ARRAY && json.nextToken().isScalarValue()) {
      characters = within(characters + json.getTextLength() + 1);
      cells.add(
          json.hasToken(JsonToken.VALUE_NULL)
              ? null
              : json.currentToken().isNumeric() ? json.getDecimalValue() : json.getText());
    }
    // A row of another shape has no width, and is refused if this turns out to be a reply.
    int found = json.hasToken(JsonToken.END_ARRAY) ? cells.size() : -1;
    json.skipChildren();
    width = rows++ == 0 || found == width ? found : -1;
    return cells.toArray();
  }

  private long within(long characters) throws BadFile {
    if (characters > Limits.LINE_LENGTH) {
      String limit = String.format(Locale.US, "%,d", Limits.LINE_LENGTH);
      throw new BadFile("a row or its fields pass the limit of " + limit + " characters", line);
    }
    return characters;
  }

  private void endReply() throws BadFile {
    List<String> fields = new ArrayList<>();
    while (facts.containsKey("/fields/" + fields.size() + "/name")) {
      fields.add(facts.get("/fields/" + fields.size() + "/name"));
    }
    if (!fields.isEmpty() && rows > 0 && width != fields.size()) {
      throw new BadFile(
          "not every row of its data is a list of " + fields.size() + " values, one for each field",
          0);
    }
    long page = NumberUtils.toLong(facts.remove("/_meta/currentPage"));
    long total = NumberUtils.toLong(facts.get("/_meta/totalRecords"));
    facts.remove("/_meta/query/parameters/page");
    replies.accept(new Reply(fields, facts.toString(), page, rows, total));
    facts.clear();
    factCharacters = 0;
    rows = 0;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public void close() throws IOException {
    json.close();
  }
}
