package org.sieveatlas.atkin;

/**
 * The quadratic form a x² + b y², and the numbers that it decides. A squarefree one of these is prime if and only if
 * it has an odd number of solutions.
 *
 * @param remainders has bit r set if the form decides the numbers that leave the remainder r modulo 60
 * @param solution the reason for a step at a number that the form decides
 * @param miss the reason for a step at any other number
 * @see "atkin/src/site/sieves/atkin.adoc"
 */
record Form(long a, long b, long remainders, String solution, String miss) {
    // 4x² + y², 3x² + y² and 3x² − y². Between them they decide the 16 remainders that are coprime to 60.
    // tag::forms[]
    static final Form FIRST = of(4, 1, modulo60(1, 13, 17, 29, 37, 41, 49, 53));
    static final Form SECOND = of(3, 1, modulo60(7, 19, 31, 43));
    static final Form THIRD = of(3, -1, modulo60(11, 23, 47, 59));
    // end::forms[]

    /** Returns a set of remainders as the bits of a {@code long}. */
    private static long modulo60(int... remainders) {
        long bits = 0;
        for (int r : remainders) {
            bits |= 1L << r;
        }
        return bits;
    }

    private static Form of(long a, long b, long remainders) {
        String solution = "{x} = " + a + "·{a}² " + (b > 0 ? "+" : "−") + " {b}²";
        return new Form(a, b, remainders, solution, solution + ", but its remainder modulo 60 is not for this form");
    }

    long valueAt(long x, long y) {
        return a * x * x + b * y * y;
    }

    boolean decides(long m) {
        return (remainders >> (m % 60) & 1) == 1;
    }
}
