import backcast.api.Backcast;
import org.apache.spark.sql.SparkSession;

/** Gives backcast a Spark Connect session to the address given, and prints what it answers. */
public class OnConnect {
  public static void main(String[] args) {
    try {
      Backcast.on(SparkSession.builder().remote(args[0]).create());
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
    System.exit(0);
  }
}
