package backcast.model.steps;

import java.util.List;
import java.util.StringJoiner;

/** Phrases that several steps share. */
public final class Words {
  public static final String ABSENT = "absent";

  private Words() {}

  /** Ascending numbers as "3, 14 to 18". */
  public static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(", ");
    int start = 0;
    for (int i = 1; i <= numbers.size(); i++) {
      if (i == numbers.size() || numbers.get(i) != numbers.get(i - 1) + 1) {
        text.add(range(numbers.get(start), numbers.get(i - 1)));
        start = i;
      }
    }
    return text.toString();
  }

  public static String range(int first, int last) {
    return first == last ? Integer.toString(first) : first + " to " + last;
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
