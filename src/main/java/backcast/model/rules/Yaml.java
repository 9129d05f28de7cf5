package backcast.model.rules;

import backcast.model.Refusal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** A place in a rule file, which can say where it is. Values stay text, so numbers stay exact. */
public record Yaml(String file, String key, Node node) {

  public static Yaml parse(String file, String text) {
    try {
      Node root =
          new Compose(LoadSettings.builder().build())
              .composeString(text)
              .orElseThrow(() -> new Refusal(file + ": the rule file is empty."));
      return new Yaml(file, "a rule file", root);
    } catch (MarkedYamlEngineException e) {
      throw new Refusal(
          at(file, e.getProblemMark()) + "not valid YAML: " + e.getProblem() + ".", e);
    } catch (YamlEngineException e) {
      throw new Refusal(file + ": not valid YAML: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw new Refusal(file + ": nested too deeply to be a rule file.", e);
    }
  }

  /** One value that comes from elsewhere than a file, and so has no line. */
  public static Yaml of(String source, String key, String value) {
    return new Yaml(source, key, new ScalarNode(Tag.STR, value, ScalarStyle.PLAIN));
  }

  private static String at(String file, Optional<Mark> mark) {
    return file + mark.map(found -> " line " + (found.getLine() + 1)).orElse("") + ": ";
  }

  public Refusal refuse(String reason) {
    return new Refusal(at(file, node.getStartMark()) + reason);
  }

  public Refusal unknownValue(String choices) {
    return refuse("unknown value '" + text() + "' for " + key + ". Choices: " + choices + ".");
  }

  public boolean isText() {
    return node instanceof ScalarNode;
  }

  public String text() {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue();
    }
    throw refuse(key + " takes a single value.");
  }

  public List<Yaml> items() {
    if (node instanceof SequenceNode list) {
      return list.getValue().stream().map(item -> new Yaml(file, "each of " + key, item)).toList();
    }
    throw refuse(key + " takes a list, each item starting with '- '.");
  }

  /** One entry, before the keys that the others may have are known. */
  public @Nullable Yaml entry(String wanted) {
    return node instanceof MappingNode mapping
        ? mapping.getValue().stream()
            .filter(
                tuple ->
                    tuple.getKeyNode() instanceof ScalarNode name && name.getValue().equals(wanted))
            .map(tuple -> new Yaml(file, wanted, tuple.getValueNode()))
            .findFirst()
            .orElse(null)
        : null;
  }

  public Map<String, Yaml> entries(Collection<String> allowed) {
    return entries(allowed::contains, " Choices: " + String.join(", ", allowed) + ".");
  }

  /** Where the user makes up the keys. */
  public Map<String, Yaml> entries() {
    return entries(name -> true, "");
  }

  private Map<String, Yaml> entries(Predicate<String> allowed, String choices) {
    if (!(node instanceof MappingNode mapping)) {
      throw refuse(key + " takes 'key: value' lines." + choices);
    }
    Map<String, Yaml> entries = new LinkedHashMap<>();
    for (NodeTuple tuple : mapping.getValue()) {
      Yaml name = new Yaml(file, "a key", tuple.getKeyNode());
      if (!allowed.test(name.text())) {
        throw name.refuse("unknown key '" + name.text() + "'." + choices);
      }
      if (entries.put(name.text(), new Yaml(file, name.text(), tuple.getValueNode())) != null) {
        throw name.refuse(name.text() + " is given twice.");
      }
    }
    return entries;
  }
}
