package backcast.engine.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Hands chunks on as they fill, so a task holds little of its input at a time. */
abstract class Packing implements Iterator<Chunk> {
  final Packer packer;
  private Iterator<Chunk> ready = Collections.emptyIterator();
  private boolean finished;

  Packing(Packer packer) {
    this.packer = packer;
  }

  /** Packs some more rows, and says whether there may be others. */
  abstract boolean step() throws IOException;

  @Override
  public boolean hasNext() {
    while (!ready.hasNext() && !finished) {
      try {
        finished = !step();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      ready = (finished ? packer.finish() : packer.takeFull()).iterator();
    }
    return ready.hasNext();
  }

  @Override
  public Chunk next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.next();
  }
}
