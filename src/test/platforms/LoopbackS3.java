import com.adobe.testing.s3mock.S3MockApplication;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;

/** S3Mock on 127.0.0.1, keeping its objects in the folder given. It prints its port when ready. */
public class LoopbackS3 {
  public static void main(String[] args) throws Exception {
    Path root = Files.createDirectories(Path.of(args[0]));
    BeanPostProcessor oneConnector =
        new BeanPostProcessor() {
          @Override
          public Object postProcessAfterInitialization(Object bean, String name) {
            // S3Mock's second connector takes no address, and would listen on all of them.
            if (bean instanceof TomcatServletWebServerFactory tomcat) {
              tomcat.getAdditionalTomcatConnectors().clear();
            }
            return bean;
          }
        };
    var context =
        new SpringApplicationBuilder(S3MockApplication.class)
            .initializers(starting -> starting.getBeanFactory().addBeanPostProcessor(oneConnector))
            .run(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--server.tomcat.basedir=" + root.resolve("tomcat"),
                "--com.adobe.testing.s3mock.store.root=" + root.resolve("objects"),
                "--com.adobe.testing.s3mock.store.region=us-east-1");
    System.out.println("Ready on port " + context.getEnvironment().getProperty("local.server.port") + ".");
  }
}
