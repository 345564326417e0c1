package org.sieveatlas.eratosthenes.tuned.planes;

import java.util.Arrays;

/** The residues that are coprime to a product of the first few primes. Every later prime is in one of these classes. */
public final class Wheel {
    /** The wheels on offer. The next, 510510, has residues that fit no {@code char}. */
    @SuppressWarnings("MutablePublicArray") // Only this module can see it.
    public static final int[] MODULI = {30, 210, 2310, 30030};

    /** Built on first use, so that a small job pays for no large wheel. */
    private static final Wheel[] BUILT = new Wheel[MODULI.length];

    public final int modulus;

    /** The residues, in increasing order. */
    public final int[] residues;

    final Patterns patterns;

    /** inverse[r] * r is 1 modulo the modulus, for each residue r; the other entries are 0. */
    private final char[] inverse;

    private Wheel(int modulus) {
        this.modulus = modulus;
        inverse = new char[modulus];
        int[] found = new int[modulus / 2];
        int count = 0;
        for (int r = 1; r < modulus; r += 2) {
            inverse[r] = (char) inverse(r, modulus);
            if (inverse[r] != 0) {
                found[count++] = r;
            }
        }
        residues = Arrays.copyOf(found, count);
        patterns = new Patterns(modulus);
    }

    /** Returns the wheel for one of the {@link #MODULI}. */
    public static synchronized Wheel of(int modulus) {
        int index = Arrays.binarySearch(MODULI, modulus);
        if (BUILT[index] == null) {
            BUILT[index] = new Wheel(modulus);
        }
        return BUILT[index];
    }

    /** Returns the s in [0, p) with {@code modulus * s + 1} a multiple of p, which must be coprime to the modulus. */
    int step(int p) {
        return (int) (((long) p * inverse[p % modulus] - 1) / modulus);
    }

    /** Returns the x in [1, m) with {@code a * x % m == 1}, or 0 if there is none, by Euclid's algorithm. */
    static int inverse(int a, int m) {
        int x = 0;
        int nextX = 1;
        int r = m;
        // Invariant: a * x is r, and a * nextX is nextR, modulo m.
        for (int nextR = a % m; nextR != 0; ) {
            int quotient = r / nextR;
            int newR = r - quotient * nextR;
            int newX = x - quotient * nextX;
            r = nextR;
            x = nextX;
            nextR = newR;
            nextX = newX;
        }
        return r == 1 ? Math.floorMod(x, m) : 0;
    }
}
