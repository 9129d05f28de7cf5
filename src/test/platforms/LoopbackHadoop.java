import java.io.File;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/** HDFS and YARN on 127.0.0.1. It writes their clients' settings into the folder given. */
public class LoopbackHadoop {
  public static void main(String[] args) throws Exception {
    Configuration settings = new YarnConfiguration();
    settings.set("hadoop.tmp.dir", new File("hadoop").getAbsolutePath());
    settings.set("dfs.datanode.hostname", "127.0.0.1");
    for (String daemon : new String[] {"resourcemanager", "nodemanager"}) {
      settings.set("yarn." + daemon + ".hostname", "127.0.0.1");
      settings.set("yarn." + daemon + ".bind-host", "127.0.0.1");
    }
    // A nearly full disk, or a busy machine, is no reason to fail.
    settings.setBoolean("yarn.nodemanager.disk-health-checker.enable", false);
    settings.setInt("yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", 100);
    settings.setInt("yarn.scheduler.minimum-allocation-mb", 256);
    settings.setFloat("yarn.scheduler.capacity.maximum-am-resource-percent", 1);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.setInt("yarn.scheduler.capacity.root.default.capacity", 100);
    settings.setInt("yarn.minicluster.yarn.nodemanager.resource.memory-mb", 3072);

    MiniDFSCluster hdfs = new MiniDFSCluster.Builder(settings, new File("hdfs")).build();
    hdfs.waitActive();
    MiniYARNCluster yarn = new MiniYARNCluster("yarn", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    if (!yarn.waitForNodeManagersToConnect(600_000)) {
      throw new IllegalStateException("The node manager never connected");
    }

    Configuration client = new Configuration(false);
    client.set("fs.defaultFS", "hdfs://127.0.0.1:" + hdfs.getNameNodePort());
    client.setInt("dfs.replication", 1);
    for (String address : new String[] {"address", "scheduler.address", "webapp.address"}) {
      String key = "yarn.resourcemanager." + address;
      client.set(key, yarn.getConfig().get(key));
    }
    for (String file : new String[] {"core-site.xml", "yarn-site.xml"}) {
      try (Writer out = Files.newBufferedWriter(Path.of(args[0], file))) {
        client.writeXml(out);
      }
    }
    System.out.println("Ready on port " + hdfs.getNameNodePort() + ".");
    Thread.currentThread().join();
  }
}
