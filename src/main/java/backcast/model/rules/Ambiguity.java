package backcast.model.rules;

/**
 * A rule that the sources leave open, and whose setting's choices are its plausible readings.
 *
 * @param question what the readings disagree about, such as "the price of a system-wide position"
 */
public record Ambiguity(Setting<?> setting, String question) {}
