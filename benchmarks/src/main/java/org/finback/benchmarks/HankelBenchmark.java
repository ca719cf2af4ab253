package org.finback.benchmarks;

import java.util.concurrent.TimeUnit;
import org.finback.kernels.internal.special.Hankel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Both Hankel functions at one argument, on the same arguments as bessel.c. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class HankelBenchmark {
    static final int ARGUMENTS = 1024;

    @Param({"2", "30", "1000"})
    public double largest;

    private final double[] values = new double[Hankel.VALUES];

    @Benchmark
    @OperationsPerInvocation(ARGUMENTS)
    public double bothOrders() {
        double sum = 0;
        for (int index = 0; index < ARGUMENTS; index++) {
            double x = largest * (index + 0.5) / ARGUMENTS;
            Hankel.ofSquare(x * x, values);
            sum += values[0] + values[1] + x * (values[2] + values[3]);
        }
        return sum;
    }
}
