/* Prints the nanoseconds that the C library takes for j0, y0, j1 and y1 at one argument, evenly spread up to argv[1]. */
#define _XOPEN_SOURCE 700
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int count, char **arguments) {
    double largest = count > 1 ? atof(arguments[1]) : 1, best = INFINITY;
    volatile double sum = 0;
    for (int round = 0; round < 2000; round++) {
        struct timespec start, end;
        clock_gettime(CLOCK_MONOTONIC, &start);
        for (int index = 0; index < 1024; index++) {
            double x = largest * (index + 0.5) / 1024;
            sum += j0(x) + y0(x) + j1(x) + y1(x);
        }
        clock_gettime(CLOCK_MONOTONIC, &end);
        best = fmin(best, (1e9 * (end.tv_sec - start.tv_sec) + end.tv_nsec - start.tv_nsec) / 1024);
    }
    printf("%f\n", best);
    return 0;
}
