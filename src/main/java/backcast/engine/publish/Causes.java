package backcast.engine.publish;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Why storage failed, in one line without the layers that wrapped it. */
final class Causes {
  private Causes() {}

  static String of(Throwable failure) {
    Throwable root = ExceptionUtils.getRootCause(failure);
    if (root instanceof AccessDeniedException denied) {
      return denied.getFile() + " (Permission denied)";
    }
    String message = root.getMessage();
    if (message == null || (root instanceof FileSystemException e && e.getReason() == null)) {
      return root.toString();
    }
    return message.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }
}
