package backcast.files.importing;

import backcast.files.text.ApiReplies.Reply;
import backcast.model.Problems;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Notices when the files hold only some pages of an answer from ERCOT's API. */
final class PagedReplies {
  private record Pages(String firstFile, long total, Map<Long, Long> rowsByPage) {}

  private final Map<String, Pages> answers = new LinkedHashMap<>();

  void add(String file, Reply reply) {
    Map<Long, Long> pages =
        answers.computeIfAbsent(
                reply.query(), query -> new Pages(file, reply.total(), new TreeMap<>()))
            .rowsByPage;
    pages.put(reply.number() > 0 ? reply.number() : -pages.size(), reply.rows());
  }

  void warnOfGaps(Problems problems) {
    for (Pages answer : answers.values()) {
      long rows = answer.rowsByPage.values().stream().mapToLong(Long::longValue).sum();
      if (rows < answer.total) {
        long lacking = 1;
        while (answer.rowsByPage.containsKey(lacking)) {
          lacking++;
        }
        problems.warn(
            answer.firstFile,
            "pages missing",
            String.format(
                Locale.US,
                "the query has %,d records and these files hold %,d; import its other pages too%s",
                answer.total,
                rows,
                answer.rowsByPage.containsKey(0L) ? "" : ", beginning with page " + lacking));
      }
    }
  }
}
