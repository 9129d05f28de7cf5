package backcast.files.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Column names, found whatever their case, spaces and punctuation. */
public final class Header {
  public static final int ABSENT = -1;
  private static final int LISTED = 15;

  private final List<String> names;
  private final List<String> folded;
  private final Set<String> doubled = new TreeSet<>();
  private final Set<Integer> used = new TreeSet<>();

  public Header(List<String> names) {
    this.names = names.stream().map(Cells::trim).toList();
    this.folded = names.stream().map(Header::fold).toList();
  }

  /** "Operating Day", "OPERATING_DAY" and "operatingDay" fold alike. */
  public static String fold(String name) {
    StringBuilder kept = new StringBuilder();
    name.codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
    return kept.toString().toLowerCase(Locale.ROOT);
  }

  /** The position of the first of these names that is here, or {@link #ABSENT}. */
  public int find(String... wanted) {
    for (String name : wanted) {
      int position = folded.indexOf(fold(name));
      if (position != ABSENT) {
        if (folded.lastIndexOf(fold(name)) != position) {
          doubled.add(name);
        }
        used.add(position);
        return position;
      }
    }
    return ABSENT;
  }

  public boolean has(String... wanted) {
    for (String name : wanted) {
      if (folded.contains(fold(name))) {
        return true;
      }
    }
    return false;
  }

  /** The first name whose folded form matches, or null. */
  public @Nullable String like(Pattern pattern) {
    for (int i = 0; i < names.size(); i++) {
      if (pattern.matcher(folded.get(i)).matches()) {
        return Cells.shown(names.get(i));
      }
    }
    return null;
  }

  public String name(int position) {
    return names.get(position);
  }

  public List<String> names() {
    return names;
  }

  /** The names asked for that two columns answer to. */
  public Set<String> doubled() {
    return doubled;
  }

  /** How many columns have been found. */
  public int found() {
    return used.size();
  }

  /** The positions of named columns that nothing has asked for. */
  public List<Integer> unused() {
    List<Integer> unused = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!used.contains(i) && !folded.get(i).isEmpty()) {
        unused.add(i);
      }
    }
    return unused;
  }

  @Override
  public String toString() {
    String start =
        names.stream()
            .filter(name -> !name.isEmpty())
            .limit(LISTED)
            .map(Cells::shown)
            .collect(Collectors.joining(", "));
    return names.size() > LISTED ? start + ", ..." : start;
  }
}
