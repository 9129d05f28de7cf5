package backcast.model.rules;

import java.util.List;

/**
 * The ambiguities that bear on parties whom the input lacks, and knows only by the market's totals.
 *
 * @param bounded those whose other readings the totals settle or bound
 * @param unknowable those whose other readings would change the totals by an unknown amount
 */
public record Unseen(List<Setting<?>> bounded, List<Setting<?>> unknowable) {
  public static final Unseen NONE = new Unseen(List.of(), List.of());
}
