/* The yardstick of plain_c.py: UPSO with factors of its own for the ring, clipped at the walls, bests updated once a
   sweep. It draws the same numbers as intswarm and makes the same moves, but has no options, constraints or trace. */

#include <math.h>
#include <stdint.h>
#include <string.h>

enum { MOST_PARTICLES = 100, MOST_VARIABLES = 32 };
static const double CHI = 0.729, C1 = 2.05, C2 = 2.05, U = 0.5;

typedef struct { uint64_t a, b, c, count; } Sfc64;
typedef double Objective(const double *x, int n);

static double uniform(Sfc64 *s) {
    uint64_t bits = s->a + s->b + s->count++;
    s->a = s->b ^ (s->b >> 11);
    s->b = s->c + (s->c << 3);
    s->c = ((s->c << 24) | (s->c >> 40)) + bits;
    return (bits >> 11) * 0x1p-53;
}

/* Two numbers from each draw. */
static void draw_uniforms(double *r, int n, Sfc64 *s) {
    for (int j = 0; j < n / 2; j++) {
        double scaled = uniform(s) * 0x1p26, whole = floor(scaled);
        r[j] = whole * 0x1p-26;
        r[n - n / 2 + j] = scaled - whole;
    }
    if (n % 2) r[n / 2] = uniform(s);
}

static double clip(double x, double bound) { return x < -bound ? -bound : x > bound ? bound : x; }

double largest(const double *x, int n) {
    double most = 0;
    for (int j = 0; j < n; j++) most = fabs(x[j]) > most ? fabs(x[j]) : most;
    return most;
}

double rounded_sum(const double *x, int n) {
    double total = 0;
    for (int j = 0; j < n; j++) total += fabs(floor(x[j] + 0.5));
    return total;
}

/* Returns the best value, and leaves its point in `found`. The first swarm reaches `margin` beyond the box. */
double upso(Objective *f, int n, double bound, double margin, int size, int sweeps, const Sfc64 *seed, double *found) {
    static double x[MOST_PARTICLES][MOST_VARIABLES], v[MOST_PARTICLES][MOST_VARIABLES], p[MOST_PARTICLES][MOST_VARIABLES];
    double value[MOST_PARTICLES], best[MOST_PARTICLES], g[MOST_VARIABLES], r[4][MOST_VARIABLES], least = INFINITY;
    Sfc64 s = *seed;

    for (int i = 0; i < size; i++) {
        for (int j = 0; j < n; j++) x[i][j] = clip(-bound - margin + uniform(&s) * 2 * (bound + margin), bound);
        value[i] = f(x[i], n);
        best[i] = INFINITY;
    }
    for (int i = 0; i < size; i++)
        for (int j = 0; j < n; j++) v[i][j] = bound * (2 * uniform(&s) - 1);

    for (int sweep = 0;; sweep++) {
        for (int i = 0; i < size; i++) {
            if (value[i] < best[i]) best[i] = value[i], memcpy(p[i], x[i], n * sizeof(double));
            if (value[i] < least) least = value[i], memcpy(g, x[i], n * sizeof(double));
        }
        if (sweep == sweeps) break;
        for (int i = 0; i < size; i++) {
            int left = i ? i - 1 : size - 1, right = i + 1 < size ? i + 1 : 0, ring = i;
            if (best[left] < best[ring]) ring = left;
            if (best[right] < best[ring]) ring = right;
            for (int k = 0; k < 4; k++) draw_uniforms(r[k], n, &s);
            for (int j = 0; j < n; j++) {
                double here = x[i][j], own = p[i][j] - here;
                double to_global = CHI * (v[i][j] + C1 * r[0][j] * own + C2 * r[1][j] * (g[j] - here));
                double to_local = CHI * (v[i][j] + C1 * r[2][j] * own + C2 * r[3][j] * (p[ring][j] - here));
                v[i][j] = U * to_global + (1 - U) * to_local;
                x[i][j] = clip(here + v[i][j], bound);
            }
            value[i] = f(x[i], n);
        }
    }
    memcpy(found, g, n * sizeof(double));
    return least;
}
