package org.finback.cluster.internal;

import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.finback.core.InputException;
import org.finback.core.internal.text.Words;
import org.finback.study.internal.Cluster;
import org.finback.study.internal.Runner;
import org.finback.study.internal.Subject;

/** Connects to a master. Spark's own settings come from the system properties, as spark-submit leaves them. */
public final class SparkCluster implements Cluster {
    private static final Pattern THIS_MACHINE =
            Pattern.compile("local(\\[.*])?|spark://(127\\.0\\.0\\.1|localhost):\\d+");

    @Override
    public Runner connect(String master, Subject subject) {
        SparkConf configuration = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "Finback study")
                .setIfMissing("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.ui.enabled", "false");
        if (THIS_MACHINE.matcher(master).matches()) {
            configuration.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        JavaSparkContext context = start(configuration, master);
        try {
            // What spark-submit starts has its jars already.
            if (!master.matches("local(\\[.*])?") && !configuration.contains("spark.submit.deployMode")) {
                Libraries.jars().forEach(jar -> context.addJar(jar.toUri().toString()));
            }
            return new SparkRunner(context, subject);
        } catch (RuntimeException e) {
            context.close();
            throw e;
        }
    }

    private static JavaSparkContext start(SparkConf configuration, String master) {
        try {
            return new JavaSparkContext(configuration);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new InputException(
                            "Spark did not start with the master " + Words.quote(master) + " ("
                                    + SparkRunner.firstLine(e) + ")",
                            "Give spark://HOST:PORT of a master that is running, or local[N]")
                    .at("--master");
        }
    }
}
