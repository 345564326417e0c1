package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/** Algorithm 1 with one step broken. */
enum BrokenLoop {
    STEPS_P_BY_ONE,
    STEPS_Q_BY_ONE,
    COUNTS_K_FROM_ZERO,
    FORGETS_TO_RESET_K,
    FORGETS_TO_REMOVE,
    SKIPS_HIGHER_POWERS,
    IDLES_AFTER_A_REMOVAL,
    STOPS_BELOW_THE_ROOT;

    void run(int n, SurvivorSet s, Probe probe) {
        int firstK = this == COUNTS_K_FROM_ZERO ? 0 : 1;
        int p = 2, q = 2, k = firstK;
        long x = 4;
        while (true) {
            probe.triple(p, q, k, x);
            int nextQ = this == STEPS_Q_BY_ONE ? q + 1 : s.next(q);
            int nextP = this == STEPS_P_BY_ONE ? p + 1 : s.next(p);
            if (x <= n && (this != SKIPS_HIGHER_POWERS || k == 1)) {
                if (this != FORGETS_TO_REMOVE) {
                    s.remove((int) x);
                }
                k++;
                x = p * x;
                if (this == IDLES_AFTER_A_REMOVAL) {
                    probe.triple(p, q, k, x);
                }
            } else if (p * nextQ <= n) {
                q = nextQ;
                k = this == FORGETS_TO_RESET_K ? k : firstK;
                x = (long) p * q;
            } else if (nextP * nextP <= (this == STOPS_BELOW_THE_ROOT ? n - 1 : n)) {
                p = nextP;
                q = p;
                k = firstK;
                x = (long) p * p;
            } else {
                return;
            }
        }
    }
}
