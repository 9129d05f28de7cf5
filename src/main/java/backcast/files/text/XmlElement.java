package backcast.files.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One element, named without its namespace. Names are found whatever their case. */
public record XmlElement(
    String name,
    long line,
    Map<String, String> attributes,
    String text,
    List<XmlElement> children) {

  public boolean is(String wanted) {
    return name.equalsIgnoreCase(wanted);
  }

  public List<XmlElement> all(String wanted) {
    return children.stream().filter(child -> child.is(wanted)).toList();
  }

  /** The text of the one child, or else attribute, of that name; empty when there is none. */
  public String text(String wanted) throws BadFile {
    List<XmlElement> found = all(wanted);
    if (found.size() > 1) {
      throw new BadFile(name + " has " + wanted + " twice", found.get(1).line);
    }
    return found.isEmpty()
        ? attributes.getOrDefault(wanted.toLowerCase(Locale.ROOT), "")
        : found.get(0).text;
  }
}
