package backcast.engine.scan;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;

/** Some packed rows of one table for one operating day: what the shuffle moves. */
public final class Chunk implements Serializable {
  private static final long serialVersionUID = 1;

  /** The day of a chunk that belongs to none: reference rows, and a task's problems. */
  static final int NO_DAY = -1;

  /** How the rows stand to the chunk's day. */
  enum Kind {
    OWN,
    EVENING_BEFORE,
    DAY_BEFORE,
    PROBLEMS
  }

  final int epochDay;
  final Kind kind;
  final String table;
  final String file;

  /** The names of a series table's series; empty for other tables. */
  final byte[] keys;

  final byte[] rows;

  Chunk(int epochDay, Kind kind, String table, String file, byte[] keys, byte[] rows) {
    this.epochDay = epochDay;
    this.kind = kind;
    this.table = table;
    this.file = file;
    this.keys = keys;
    this.rows = rows;
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeInt(epochDay);
    out.writeByte(List.of(Kind.values()).indexOf(kind));
    out.writeUTF(table);
    out.writeUTF(file);
    out.writeInt(keys.length);
    out.writeInt(rows.length);
    out.write(keys);
    out.write(rows);
  }

  static Chunk readFrom(DataInput in) throws IOException {
    Chunk chunk =
        new Chunk(
            in.readInt(),
            Kind.values()[in.readByte()],
            in.readUTF(),
            in.readUTF(),
            new byte[in.readInt()],
            new byte[in.readInt()]);
    in.readFully(chunk.keys);
    in.readFully(chunk.rows);
    return chunk;
  }
}
