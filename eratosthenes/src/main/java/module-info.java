/** The sieve of Eratosthenes from the classroom to full speed, and the Primes library. */
module org.sieveatlas.eratosthenes {
    requires transitive org.sieveatlas.api;

    exports org.sieveatlas.eratosthenes;

    provides org.sieveatlas.api.Sieve with
            org.sieveatlas.eratosthenes.TextbookEratosthenes,
            org.sieveatlas.eratosthenes.NaiveEratosthenes,
            org.sieveatlas.eratosthenes.ByteEratosthenes,
            org.sieveatlas.eratosthenes.ClassicEratosthenes,
            org.sieveatlas.eratosthenes.OddEratosthenes,
            org.sieveatlas.eratosthenes.SegmentedEratosthenes,
            org.sieveatlas.eratosthenes.RollingEratosthenes,
            org.sieveatlas.eratosthenes.TunedEratosthenes,
            org.sieveatlas.eratosthenes.Sundaram,
            org.sieveatlas.eratosthenes.WheelEratosthenes,
            org.sieveatlas.eratosthenes.BucketEratosthenes,
            org.sieveatlas.eratosthenes.HeapEratosthenes,
            org.sieveatlas.eratosthenes.Turner,
            org.sieveatlas.eratosthenes.Dijkstra,
            org.sieveatlas.eratosthenes.FactorEratosthenes;
}
