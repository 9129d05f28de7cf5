package backcast.engine.publish;

import static backcast.engine.publish.Folders.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedefinitionTest {
  private final PlainRun first = PlainRun.of(1, 1, 2).under(mine("cap_multiple: 1"));
  private ResultsFolder folder;

  private static RuleSet mine(String settings) {
    return RuleFiles.parse("mine.yaml", "name: mine\nextends: prr676\n" + settings + "\n");
  }

  @BeforeEach
  void publishTwoMonths(@TempDir Path path) throws IOException {
    folder = Folders.local(path);
    first.publish(folder);
  }

  @Test
  void otherSettingsForSomeMonthsAreRefusedUnlessAskedFor() throws IOException {
    PlainRun changed = PlainRun.of(2, 2, 3).under(mine("cap_multiple: 3"));
    assertThatThrownBy(() -> changed.publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(
            "rule set 'mine' with other settings for 1 month", "2006-01", "--redefine");
    assertThat(Folders.statuses(folder)).containsExactly("run-1 published");

    changed.publish(folder, Redefinition.ALLOW, step -> {});
    assertHolds(folder, first, changed);
  }

  @Test
  void otherSettingsForAllItsMonthsAreTaken() throws IOException {
    PlainRun changed = PlainRun.of(2, 1, 2).under(mine("cap_multiple: 3"));
    changed.publish(folder);
    assertHolds(folder, changed);
  }

  @Test
  void aLaterDatedChangeOrANewDescriptionIsNoRedefinition() throws IOException {
    PlainRun extended =
        PlainRun.of(2, 3, 3)
            .under(
                mine(
                    "description: Reworded\ncap_multiple: 1.0\nchanges:\n  - from: 2006-03-01\n    cap_multiple: 3"));
    extended.publish(folder);
    assertHolds(folder, first, extended);
  }

  @Test
  void aChangeDatedInsideAPublishedMonthIsRefused() {
    RuleSet backdated =
        mine("cap_multiple: 1\nchanges:\n  - from: 2006-02-28\n    cap_multiple: 3");
    assertThatThrownBy(() -> PlainRun.of(2, 3, 3).under(backdated).publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("2006-02");
  }

  @Test
  void aCorrectedBuiltInSetIsNoRedefinition() throws IOException {
    RuleSet released =
        RuleFiles.parse("old.yaml", "name: early\nextends: prr347\nlocal_payment: generic-cost\n");
    PlainRun.of(2, 1, 2).under(released).publish(folder);
    PlainRun.of(3, 3, 3)
        .under(RuleFiles.parse("new.yaml", "name: early\nextends: prr347\n"))
        .publish(folder);
    assertThat(Folders.statuses(folder)).contains("run-3 published");
    assertThatThrownBy(() -> PlainRun.of(4, 4, 4).under(released).publish(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("2006-03");
  }
}
